import { DEFAULT_LIMITS } from "../limits.ts";
import type { Json } from "./json.ts";
import { LosslessParser } from "./lossless-parser.ts";

/** Parses JSON as Python writes it, losing nothing. Throws a WorkflowError with the line and column. */
export function parseJson(text: string, maxDepth: number = DEFAULT_LIMITS.jsonDepth): Json {
  const quick = parseNatively(text);
  return quick !== undefined && isExact(quick, maxDepth) ? quick : new LosslessParser(text, maxDepth).parse();
}

function parseNatively(text: string): Json | undefined {
  try {
    return JSON.parse(text);
  } catch {
    // Either NaN, which the other parser reads, or a fault, which it locates.
    return undefined;
  }
}

function isExact(value: Json | undefined, depthLeft: number): boolean {
  if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (typeof value !== "object" || value === null) return true;
  if (depthLeft === 0) return false;
  if (Array.isArray(value)) {
    for (const item of value) if (!isExact(item, depthLeft - 1)) return false;
  } else {
    for (const key in value) if (!isExact(value[key], depthLeft - 1)) return false;
  }
  return true;
}
