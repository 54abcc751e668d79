import type { Target } from "@gesso/graph-core";
import { isLink, nodeLabel } from "@gesso/graph-core";
import { findFeeding } from "../diff/comparison.ts";
import { valueAt } from "../params/assign.ts";
import { canExpose } from "../params/expose.ts";
import { findTexts } from "../suggest/find-texts.ts";
import { suggestOutputs } from "../suggest/suggest-outputs.ts";
import { inputsOf, targetKey, type Wiring } from "../wiring.ts";
import type { Change, Lost } from "./change.ts";

/** Makes a function that says why a parameter no longer does anything, if its targets reached an output and now reach none. */
export function findStranded(change: Change): (from: Target[], to: Target[]) => Omit<Lost, "name"> | undefined {
  const [was, now] = [feeding(change.before), feeding(change.after)];
  return (from, to) => {
    const [first] = to;
    const old = from.find(({ node }) => was.has(node));
    if (!old || !first || now.size === 0 || to.some(({ node }) => now.has(node))) return undefined;
    const reason = `${nodeLabel(change.after.prompt, first.node)} no longer reaches an output`;
    const heir = [...sameRole(change, old), ...sameReaders(change, old)].find(
      (target) => now.has(target.node) && canExpose(change.after, target),
    );
    return { reason, idle: to, ...(heir && { likely: `${heir.node}.${heir.input}` }) };
  };
}

function endsOf(wiring: Wiring): string[] {
  return suggestOutputs(wiring).map(({ node }) => node);
}

function feeding(wiring: Wiring): Set<string> {
  return findFeeding(wiring, endsOf(wiring)) ?? new Set();
}

function sameRole({ before, after }: Change, old: Target): Target[] {
  const texts = (wiring: Wiring) => Object.entries(findTexts(wiring, [...feeding(wiring)]));
  const [role] = texts(before).find(([, targets]) => targets.some((each) => targetKey(each) === targetKey(old))) ?? [];
  const [, heirs = []] = texts(after).find(([name]) => name === role) ?? [];
  return heirs.length === 1 ? heirs : [];
}

/** The same input of the nodes that are now wired to where the old one was. */
function sameReaders({ before, after, match }: Change, old: Target): Target[] {
  return [...match.ids].flatMap(([from, to]) =>
    inputsOf(before, from).flatMap((reader) => {
      const [was, now] = [valueAt(before.prompt, reader), valueAt(after.prompt, { ...reader, node: to })];
      return isLink(was) && was[0] === old.node && isLink(now) ? { node: now[0], input: old.input } : [];
    }),
  );
}
