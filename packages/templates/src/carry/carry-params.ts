import type { Prompt, Target } from "@gesso/graph-core";
import { isLink, nodeLabel, sameJson } from "@gesso/graph-core";
import { exposeAsDeclared } from "../declared/expose-as-declared.ts";
import { valueAt } from "../params/assign.ts";
import { canExpose } from "../params/expose.ts";
import type { Param } from "../params/param.ts";
import { findTexts } from "../suggest/find-texts.ts";
import type { Wiring } from "../wiring.ts";
import { targetKey } from "../wiring.ts";
import type { Change, Lost } from "./change.ts";
import { findStranded } from "./find-stranded.ts";
import { followNode } from "./follow-node.ts";
import { keepEdits } from "./keep-edits.ts";

interface Move {
  from: Target;
  to: Target;
}

/** Moves each parameter to where its targets' nodes are now. One that has no certain place, or no effect, is lost. */
export function carryParams(params: Param[], change: Change): { kept: Param[]; lost: Lost[] } {
  const { before, after } = change;
  const [was, now] = [textRoles(before), textRoles(after)];
  function follow(from: Target): Move | string {
    const found = followNode(change, from.node);
    if ("reason" in found) return found.reason;
    const to = { node: found.node, input: from.input };
    const place = nodeLabel(after.prompt, to.node);
    if (isLink(valueAt(after.prompt, to))) return `${place} · ${to.input} is now wired to another node`;
    if (!canExpose(after, to)) return `${place} no longer has the input ${to.input}`;
    const [wasRole, role] = [was.get(targetKey(from)), now.get(targetKey(to))];
    return wasRole && role && wasRole !== role
      ? `${place} was the ${wasRole} text, and is now the ${role}`
      : { from, to };
  }

  const whyStranded = findStranded(change);
  const kept: Param[] = [];
  const lost: Lost[] = [];
  for (const param of params) {
    const followed = param.targets.map(follow);
    const moves = followed.filter((move) => typeof move !== "string");
    const reason = followed.find((move) => typeof move === "string") ?? whyApart(moves, before.prompt, after.prompt);
    const targets = moves.map(({ to }) => to);
    const loss = reason ? { reason } : whyStranded(param.targets, targets);
    if (loss) lost.push({ name: param.name, ...loss });
    else kept.push(keepEdits(param, before, exposeAsDeclared(after, param.name, targets)));
  }
  return { kept, lost };
}

/** One parameter sends one value, which would undo an edit that was made to only some of its targets. */
function whyApart([first, ...rest]: Move[], before: Prompt, after: Prompt): string | undefined {
  if (!first) return undefined;
  const agree = (prompt: Prompt, one: Target, other: Target) => sameJson(valueAt(prompt, one), valueAt(prompt, other));
  const apart = rest.find(({ from, to }) => agree(before, from, first.from) && !agree(after, to, first.to));
  const place = ({ node, input }: Target) => `${nodeLabel(after, node)} · ${input}`;
  return apart && `it sets both ${place(first.to)} and ${place(apart.to)}, which now differ`;
}

function textRoles(wiring: Wiring): Map<string, string> {
  const texts = Object.entries(findTexts(wiring, Object.keys(wiring.prompt)));
  return new Map(texts.flatMap(([role, targets]) => targets.map((target) => [targetKey(target), role] as const)));
}
