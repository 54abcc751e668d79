import { DEFAULT_LIMITS, isJsonObject, type Json, type JsonObject, parseJson } from "@gesso/graph-core";

/** The JSON in a text, or undefined if it holds none. */
export function tryParse(text: string): Json | undefined {
  try {
    // A reply wraps the workflow that we sent, which may itself be as deep as the limit.
    return parseJson(text, DEFAULT_LIMITS.jsonDepth * 2);
  } catch {
    return undefined;
  }
}

/** The value if it is an object, else an empty one. */
export function asObject(value: Json | undefined): JsonObject {
  return value !== undefined && isJsonObject(value) ? value : {};
}

/** The value if it is a list, else an empty one. */
export function asList(value: Json | undefined): Json[] {
  return Array.isArray(value) ? value : [];
}

/** The value if it is a string, else null. */
export function asText(value: Json | undefined): string | null {
  return typeof value === "string" ? value : null;
}

/** The strings in a list. */
export function asTexts(value: Json | undefined): string[] {
  return asList(value).filter((item) => typeof item === "string");
}

/** The value if it is a finite number, else 0. */
export function asNumber(value: Json | undefined): number {
  return typeof value === "number" && Number.isFinite(value) ? value : 0;
}

/** A backend's words on one line, cut to fit in a message. */
export function excerpt(text: string, length = 200): string {
  const line = text
    .slice(0, length * 8)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  return line.length > length ? `${line.slice(0, length)}…` : line;
}
