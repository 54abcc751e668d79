import type { Prompt, Target } from "@gesso/graph-core";
import { isLink, nodeLabel, sameJson } from "@gesso/graph-core";
import { exposeAsDeclared } from "../declared/expose-as-declared.ts";
import { valueAt } from "../params/bind.ts";
import { canExpose } from "../params/expose.ts";
import type { Param } from "../params/param.ts";
import { findTexts } from "../suggest/find-texts.ts";
import type { Wiring } from "../wiring.ts";
import { targetKey } from "../wiring.ts";
import { keepEdits } from "./keep-edits.ts";
import type { NodeMatcher } from "./node-matcher.ts";

/** A parameter of the parent that has no certain place in the new workflow. */
export interface LostParam {
  name: string;
  reason: string;
}

/** A template's earlier workflow and its new one. */
export interface Change {
  before: Wiring;
  after: Wiring;
  nodes: NodeMatcher;
}

/** Keeps the parameters whose targets are still the same inputs of the same nodes. */
export function carryParams(params: Param[], { before, after, nodes }: Change): { kept: Param[]; lost: LostParam[] } {
  const [was, now] = [textRoles(before), textRoles(after)];
  const whyLost = (target: Target): string | undefined => {
    const place = nodeLabel(before.prompt, target.node);
    const value = valueAt(after.prompt, target);
    if (!nodes.hasClass(target.node)) return `${place} is gone, switched off or renumbered`;
    if (isLink(value)) return `${place} · ${target.input} is now wired to another node`;
    if (!canExpose(after, target)) return `${place} no longer has the input ${target.input}`;
    const [wasRole, role] = [was.get(targetKey(target)), now.get(targetKey(target))];
    const keepsRole = !wasRole || !role || wasRole === role;
    return keepsRole && nodes.isSame(target.node) ? undefined : `#${target.node} now plays another part in the graph`;
  };
  const kept: Param[] = [];
  const lost: LostParam[] = [];
  for (const param of params) {
    const { name, targets } = param;
    const reason = targets.map(whyLost).find(Boolean) ?? whyApart(targets, before.prompt, after.prompt);
    if (reason) lost.push({ name, reason });
    else kept.push(keepEdits(param, before, exposeAsDeclared(after, name, targets)));
  }
  return { kept, lost };
}

/** One parameter sends one value, which would undo an edit that was made to only some of its targets. */
function whyApart([first, ...rest]: Target[], before: Prompt, after: Prompt): string | undefined {
  if (!first) return undefined;
  const agrees = (prompt: Prompt, target: Target) => sameJson(valueAt(prompt, target), valueAt(prompt, first));
  const apart = rest.find((target) => agrees(before, target) && !agrees(after, target));
  const place = ({ node, input }: Target) => `${nodeLabel(after, node)} · ${input}`;
  return apart && `it sets both ${place(first)} and ${place(apart)}, which now differ`;
}

function textRoles(wiring: Wiring): Map<string, string> {
  const texts = Object.entries(findTexts(wiring, Object.keys(wiring.prompt)));
  return new Map(texts.flatMap(([role, targets]) => targets.map((target) => [targetKey(target), role] as const)));
}
