import { asJson } from "../diff/fields.ts";
import { isJsonObject, type Json, type JsonObject, sameJson } from "../json/json.ts";
import { getOwn, setOwn } from "../json/records.ts";
import type { Side, Three } from "./merge.ts";

/** The name of one of the three. */
export type Version = keyof Three<unknown>;

/** Both sides. */
export const SIDES = ["ours", "theirs"] as const;

/** All three. */
export const VERSIONS = ["base", ...SIDES] as const;

/** The side that is not this one. */
export function otherSide(side: Side): Side {
  return side === "ours" ? "theirs" : "ours";
}

/** Something for each of the three. */
export function three<T>(of: (version: Version) => T): Three<T> {
  return { base: of("base"), ours: of("ours"), theirs: of("theirs") };
}

/** Whether two pieces of plain data are equal. */
export function sameData<T>(one: T, other: T): boolean {
  return sameJson(asJson(one), asJson(other));
}

/** The side to take: the one that changed it, or ours if that makes no difference. Nothing if they disagree. */
export function pickSide<T>({ base, ours, theirs }: Three<T>, isSame: (one: T, other: T) => boolean = sameData) {
  if (isSame(ours, theirs) || isSame(base, theirs)) return "ours";
  return isSame(base, ours) ? "theirs" : undefined;
}

/** For what never conflicts: the changed one, and ours if both are. */
export function pick<T>(values: Three<T>): T {
  return values[pickSide(values) ?? "ours"];
}

/** The same, field by field through nested objects. */
export function pickDeep(values: Three<Json | undefined>): Json | undefined {
  const side = pickSide(values);
  if (side) return values[side];
  const { base, ours, theirs } = values;
  if (!isJsonObject(ours) || !isJsonObject(theirs)) return ours ?? theirs;
  const objects = { base: isJsonObject(base) ? base : {}, ours, theirs };
  const merged: JsonObject = {};
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const value = pickDeep(three((version) => getOwn(objects[version], key)));
    if (value !== undefined) setOwn(merged, key, value);
  }
  return merged;
}

/** The keys that neither side removed, and those that either added, in the order of the side that changed it. */
export function pickKeys(keys: Three<string[]>): string[] {
  const side = pickSide(keys);
  if (side) return keys[side];
  const { base, ours, theirs } = three((version) => new Set(keys[version]));
  return [...new Set([...ours, ...theirs])].filter((key) => !base.has(key) || (ours.has(key) && theirs.has(key)));
}
