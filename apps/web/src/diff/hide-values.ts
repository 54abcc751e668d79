import { type Json, removeSecrets, setOwn } from "@gesso/graph-core";

/** Plain data with these keys hidden in every text, and with no word diff of a text that held one. */
export function hideValues<T>(data: T, secrets: string[]): T {
  if (secrets.length === 0) return data;
  let hidden = 0;
  const walk = (value: unknown, cut: unknown): unknown => {
    if (typeof value === "string" && value !== cut) {
      hidden++;
      return cut || "(hidden key)";
    }
    if (typeof value !== "object" || value === null || typeof cut !== "object" || cut === null) return cut;
    if (Array.isArray(value) && Array.isArray(cut)) return value.map((item, at) => walk(item, cut[at]));
    const [own, hiddenBefore] = [new Map(Object.entries(value)), hidden];
    const copy: Record<string, unknown> = {};
    for (const [field, inner] of Object.entries(cut)) setOwn(copy, field, walk(own.get(field), inner));
    // A word diff can hold a key in pieces.
    if (hidden > hiddenBefore && "summary" in copy) delete copy.words;
    return copy;
  };
  return walk(data, removeSecrets(data as Json, secrets)) as T;
}
