import type { Prompt, Target } from "@gesso/graph-core";
import { isLink, nodeLabel } from "@gesso/graph-core";
import { valueAt } from "./params/bind.ts";
import { expose } from "./params/expose.ts";
import type { Param } from "./params/param.ts";
import { findTexts } from "./suggest/find-texts.ts";
import { numberedName, suggestOutputs } from "./suggest/suggest-outputs.ts";
import type { Output } from "./template.ts";
import type { Wiring } from "./wiring.ts";
import { targetKey } from "./wiring.ts";

/** A parameter of the parent that has no certain place in the new workflow. */
export interface LostParam {
  name: string;
  reason: string;
}

/** Keeps the parameters whose targets are still the same nodes. An equal id is not enough: pasting reuses ids. */
export function carryParams(params: Param[], before: Wiring, after: Wiring): { kept: Param[]; lost: LostParam[] } {
  const [was, now] = [describeUses(before), describeUses(after)];
  const whyLost = (target: Target): string | undefined => {
    const place = nodeLabel(before.prompt, target.node);
    const value = valueAt(after.prompt, target);
    if (!isSameClass(before.prompt, after.prompt, target.node)) return `${place} is gone, switched off or renumbered`;
    if (value === undefined) return `${place} no longer has the input ${target.input}`;
    if (isLink(value)) return `${place} · ${target.input} is now wired to another node`;
    return playsSamePart(was(target), now(target)) ? undefined : `#${target.node} now plays another part in the graph`;
  };
  const kept: Param[] = [];
  const lost: LostParam[] = [];
  for (const param of params) {
    const reason = param.targets.map(whyLost).find(Boolean);
    if (reason) lost.push({ name: param.name, reason });
    else kept.push(withCurrentDefault(param, before, after));
  }
  return { kept, lost };
}

/** Keeps the names of output nodes that are still there, and names the new ones. */
export function carryOutputs(outputs: Output[], before: Wiring, after: Wiring): Output[] {
  const isOld = ({ node }: Output) => isSameClass(before.prompt, after.prompt, node);
  const result = outputs.filter(isOld);
  const added = suggestOutputs(after).filter((output) => !isOld(output) || result.length === 0);
  const [gone, come] = [outputs.filter((output) => !isOld(output)), added].map((list) =>
    list.filter((output) => !output.optional),
  );
  for (const output of added) {
    // Apps read outputs by name, so a lone saver that was renumbered or replaced hands its name on.
    const heir = gone?.length === 1 && come?.length === 1 && come[0] === output ? gone[0] : undefined;
    const isTaken = (name: string) => [...result, ...(heir ? [] : outputs)].some((other) => other.name === name);
    const stem = heir?.name ?? output.name.replace(/_\d+$/, "");
    let index = 0;
    while (isTaken(numberedName(stem, index))) index++;
    result.push({ ...output, name: numberedName(stem, index) });
  }
  return result.toSorted((a, b) => Number(a.optional ?? false) - Number(b.optional ?? false));
}

function isSameClass(before: Prompt, after: Prompt, node: string): boolean {
  return Object.hasOwn(after, node) && after[node]?.class_type === before[node]?.class_type;
}

interface Use {
  /** Whether it is the positive or the negative prompt. */
  role: string | undefined;
  /** The class and input of each node that reads its node. */
  readers: Set<string>;
  /** The same for the other nodes of its class. */
  rivals: Set<string>[];
}

function describeUses(wiring: Wiring): (target: Target) => Use {
  const { prompt } = wiring;
  const texts = Object.entries(findTexts(wiring, Object.keys(prompt)));
  const roles = new Map(
    texts.flatMap(([role, targets]) => targets.map((target) => [targetKey(target), role] as const)),
  );
  const readers = new Map(Object.keys(prompt).map((node) => [node, new Set<string>()]));
  for (const node of Object.values(prompt)) {
    for (const [input, value] of Object.entries(node.inputs)) {
      if (isLink(value)) readers.get(value[0])?.add(`${node.class_type} ${input} ${value[1]}`);
    }
  }
  return (target) => ({
    role: roles.get(targetKey(target)),
    readers: readers.get(target.node) ?? new Set(),
    rivals: [...readers]
      .filter(([node]) => node !== target.node && prompt[node]?.class_type === prompt[target.node]?.class_type)
      .map(([, uses]) => uses),
  });
}

function playsSamePart(was: Use, now: Use): boolean {
  if (was.role !== now.role) return false;
  const overlaps = (readers: Set<string>) => [...was.readers].some((reader) => readers.has(reader));
  return overlaps(now.readers) || !now.rivals.some(overlaps);
}

/** A default that was the workflow's own value follows the workflow; one that was set apart stays. */
function withCurrentDefault(param: Param, before: Wiring, after: Wiring): Param {
  const { default: own, ...rest } = param;
  if (own !== expose(before, param.name, param.targets).default) return param;
  const current = expose(after, param.name, param.targets).default;
  return current === undefined ? rest : { ...rest, default: current };
}
