import type { Json } from "@gesso/graph-core";
import { sameJson } from "@gesso/graph-core";
import type { Three } from "@gesso/graph-core/compare";
import type { Subject } from "../diff/describe-change.ts";
import type { Arbiter } from "./arbiter.ts";
import { FieldMerger } from "./merge-fields.ts";
import { mapThree, mergeOrder, prevailing } from "./three.ts";

/** One named thing that both sides have. Both may have added it. */
export type Versions<T> = { base: T | undefined; ours: T; theirs: T };

/** How to merge a list of named things. */
export interface ListMerge<T> {
  part: Subject["part"];
  arbiter: Arbiter;
  merge(versions: Versions<T>, fields: FieldMerger): T;
}

/** Merges three lists by name. What one side removed and the other changed is a conflict. */
export function mergeNamed<T extends { name: string } & Json>(
  three: Three<T[]>,
  { part, arbiter, merge }: ListMerge<T>,
): T[] {
  const byName = mapThree(three, (list) => new Map(list.map((item) => [item.name, item])));
  return mergeOrder(mapThree(byName, (items) => [...items.keys()])).flatMap((name): T[] => {
    const versions = mapThree(byName, (items) => items.get(name));
    const { base, ours, theirs } = versions;
    const fields = new FieldMerger({ part, name }, arbiter);
    if (ours && theirs && !prevailing(versions)) return [merge({ base, ours, theirs }, fields)];
    const kept = fields.whole(null, versions, (item, which) => {
      if (!item) return "removed";
      return which === "base" ? "as it was" : `changed its ${changedFields(base ?? {}, item).join(", ")}`;
    });
    return kept ? [kept] : [];
  });
}

/** One field of each version. */
export function fieldOf<T, Field extends keyof T>(
  { base, ours, theirs }: Versions<T>,
  field: Field,
): Three<T[Field] | undefined> {
  return { base: base?.[field], ours: ours[field], theirs: theirs[field] };
}

function changedFields(before: object, after: object): string[] {
  const [was, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...was.keys(), ...now.keys()])].filter((field) => !sameJson(was.get(field), now.get(field)));
}
