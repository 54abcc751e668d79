import type { Json } from "@gesso/graph-core";
import { sameJson } from "@gesso/graph-core";
import type { FieldChange, Subject } from "./describe-change.ts";
import { fieldChange, wholeChange } from "./describe-change.ts";
import type { Impact, TemplateChange } from "./template-diff.ts";

/** A rule for every field of `T`, so that a field with none does not compile. */
export type FieldRules<T> = {
  [Field in keyof Required<T>]: (before: T, after: T) => Impact | FieldChange[];
};

/** How a list of named things is compared. */
export interface ListRules<T> {
  part: Subject["part"];
  added(item: T): { impact: Impact; note?: string };
  removed: Impact;
  reordered: Impact;
  fields: FieldRules<Omit<T, "name">>;
}

/** Compares two lists by name, field by field. */
export function diffNamed<T extends { name: string }>(before: T[], after: T[], rules: ListRules<T>): TemplateChange[] {
  const { part } = rules;
  const byName = (list: T[]) => new Map(list.map((item) => [item.name, item]));
  const [earlier, later] = [byName(before), byName(after)];
  const removed = before
    .filter(({ name }) => !later.has(name))
    .map((item) => wholeChange({ part, name: item.name }, { type: "removed", value: item, impact: rules.removed }));
  const others = after.flatMap((item) => {
    const [subject, was] = [{ part, name: item.name }, earlier.get(item.name)];
    return was
      ? diffFields<Omit<T, "name">>(subject, [was, item], rules.fields)
      : wholeChange(subject, { type: "added", value: item, ...rules.added(item) });
  });
  const from = [...earlier.keys()].filter((name) => later.has(name));
  const to = [...later.keys()].filter((name) => earlier.has(name));
  const order = fieldChange({ part, name: null }, { field: "order", from, to, impact: rules.reordered });
  return [...removed, ...others, ...order];
}

/** Applies each field's rule. A rule gives the class of a plain change, or else the changes themselves. */
export function diffFields<T extends object>(
  subject: Subject,
  [before, after]: [T, T],
  rules: FieldRules<T>,
): TemplateChange[] {
  return (Object.keys(rules) as (keyof T & string)[]).flatMap((field) => {
    const verdict = rules[field](before, after);
    const [from, to] = [before[field], after[field]] as (Json | undefined)[];
    const changes = typeof verdict === "string" ? [{ field, from, to, impact: verdict }] : verdict;
    return changes.flatMap((change) => fieldChange(subject, change));
  });
}

/** The items of one list that the other lacks. */
export function lacking<T extends Json>(list: T[], other: T[], key: (item: T) => Json = (item) => item): T[] {
  if (sameJson(list, other)) return [];
  const keys = new Set(other.map(key));
  return list.filter((item) => !keys.has(key(item)));
}
