import { getOwn, isLink, type Prompt } from "@gesso/graph-core";
import { numberedName } from "../suggest/suggest-outputs.ts";
import type { Output } from "../template.ts";
import type { Change, Lost } from "./change.ts";
import { followNode } from "./follow-node.ts";

/**
 * Keeps each output's name with its node, since apps read outputs by name, and names the new ones. An output whose node
 * is gone goes with it; one whose node is a guess is lost, as is one with a pipeline while a new node could take it.
 * `chosen` has the nodes that the caller gave to names.
 */
export function carryOutputs(
  outputs: Output[],
  change: Change,
  { suggested, chosen }: { suggested: Output[]; chosen: Map<string, string> },
): { kept: Output[]; lost: Lost[] } {
  const placed = new Map(chosen);
  const taken = new Set(chosen.values());
  for (const { name, node } of outputs) {
    const found = followNode(change, node);
    if (!placed.has(name) && "node" in found && !taken.has(found.node)) placed.set(name, found.node);
  }
  // A new name for an output's node renames it, and what is made of its pictures stays.
  const renamed = new Map<string, string>();
  for (const { name, node } of outputs.filter(({ name }) => !placed.has(name))) {
    const found = followNode(change, node);
    const [next] = [...chosen].find(([, at]) => "node" in found && at === found.node) ?? [];
    if (next !== undefined && !outputs.some((output) => output.name === next)) renamed.set(name, next);
  }
  const unnamed = () => {
    const named = new Set(placed.values());
    return suggested.filter(({ node }) => !named.has(node));
  };
  // The only saver is certain, whatever was done to it. One of several must have been replaced where it stood.
  const isSaver = ({ optional }: Output) => !optional;
  const [lone, ...others] = outputs.filter(({ name }) => !placed.has(name) && !renamed.has(name)).filter(isSaver);
  const [heir, ...rivals] = unnamed().filter(isSaver);
  const isGuess = ({ node }: Output) => change.match.guessed.has(node);
  if (lone && heir && others.length + rivals.length === 0) {
    const isOnly = outputs.filter(isSaver).length < 2;
    if (isOnly || (!isGuess(lone) && readsSame(change, lone.node, heir.node))) placed.set(lone.name, heir.node);
  }

  const kept = outputs.flatMap((output) => {
    const name = renamed.get(output.name) ?? output.name;
    const node = placed.get(name);
    return node === undefined ? [] : { ...output, name, node };
  });
  const lost = outputs.flatMap((output) => {
    const found = followNode(change, output.node);
    // A pipeline is work that the new workflow does not bring back.
    const isMissed = isGuess(output) || (Boolean(output.pipeline ?? output.gates) && unnamed().length > 0);
    return !placed.has(output.name) && isMissed && "reason" in found ? { name: output.name, ...found } : [];
  });
  // A name that has lost its node is not given to a stranger.
  const names = new Set([...outputs.map(({ name }) => name), ...chosen.keys()]);
  for (const output of unnamed()) {
    const stem = output.name.replace(/_\d+$/, "");
    let index = 0;
    while (names.has(numberedName(stem, index))) index++;
    names.add(numberedName(stem, index));
    const at = isSaver(output) ? kept.findLastIndex(isSaver) + 1 : kept.length;
    kept.splice(at, 0, { ...output, name: numberedName(stem, index) });
  }
  return { kept, lost };
}

function readsSame({ before, after, match }: Change, was: string, now: string): boolean {
  const wires = (prompt: Prompt, node: string) => Object.values(getOwn(prompt, node)?.inputs ?? {}).filter(isLink);
  const [old, fresh] = [wires(before.prompt, was), wires(after.prompt, now)];
  const isRead = ([node, output]: (typeof old)[number]) =>
    !match.guessed.has(node) && fresh.some(([id, at]) => id === match.ids.get(node) && at === output);
  return old.length > 0 && old.every(isRead);
}
