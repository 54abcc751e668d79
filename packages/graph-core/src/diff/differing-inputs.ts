import { asArray, type Json, sameJson } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import type { Item } from "../match/sheet.ts";
import { isBrowserState } from "../packs/packs.ts";
import { isLink } from "../prompt/prompt.ts";

/** What a node that runs has at an input: a value, a link, or for an unresolved node one of its unnamed values. */
export function inputOf({ runs, values }: Item, name: string): Json | undefined {
  return values.has(name) ? values.get(name) : getOwn(runs?.inputs ?? {}, name);
}

/** The inputs at which two nodes that run differ. `isSame` says whether two sources are one node. */
export function differingInputs(one: Item, other: Item, isSame: (one: Item, other: Item) => boolean): string[] {
  const names = new Set(Object.keys(one.runs?.inputs ?? {}));
  for (const name of Object.keys(other.runs?.inputs ?? {})) names.add(name);
  for (const { part, values } of [one, other])
    if (part?.node.unresolved) for (const name of values.keys()) names.add(name);
  const agreeUnnamed = spellsOut(one, other) || spellsOut(other, one);
  const differing: string[] = [];
  for (const name of names) {
    const [from, to] = [inputOf(one, name), inputOf(other, name)];
    const [was, now] = [one.sources.get(name), other.sources.get(name)];
    if (was && now ? was.output === now.output && isSame(was.from, now.from) : sameJson(from, to)) continue;
    if (!isLink(from) && !isLink(to) && (agreeUnnamed || isBrowserState(one.class, name))) continue;
    differing.push(name);
  }
  return differing;
}

/** Whether a node of an API file has the values, in order, that a UI file could not name for want of their class. */
function spellsOut(named: Item, unnamed: Item): boolean {
  const saved = asArray(unnamed.part?.node.unresolved?.values);
  if (saved.length === 0 || named.part?.node.unresolved || named.values.size === 0) return false;
  let next = 0;
  for (const value of named.values.values()) {
    while (next < saved.length && !sameJson(saved[next], value)) next++;
    if (next++ >= saved.length) return false;
  }
  return true;
}
