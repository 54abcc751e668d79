import { numberedName } from "../suggest/suggest-outputs.ts";
import type { Output } from "../template.ts";
import type { Change } from "./carry-params.ts";

/** Keeps each output's name with its node, since apps read outputs by name, and names the new ones. */
export function carryOutputs(outputs: Output[], { nodes }: Change, suggested: Output[]): Output[] {
  const placed = new Map(outputs.filter(({ node }) => nodes.isSame(node)).map((output) => [output, output.node]));
  const added = new Map(
    suggested.filter(({ node }) => placed.size === 0 || !nodes.isSame(node)).map((output) => [output.node, output]),
  );
  const place = (output: Output, node: string | undefined) =>
    node !== undefined && added.delete(node) && placed.set(output, node);
  const gone = () => outputs.filter((output) => !placed.has(output));

  for (const output of gone()) {
    const heir = nodes.likeliest(output.node, [...added.keys()]);
    const rivals = gone().filter(
      (other) => heir !== undefined && nodes.likeliest(other.node, [...added.keys()]) === heir,
    );
    if (rivals.length === 1) place(output, heir);
  }
  // A lone saver that was replaced by one of another class hands its name on too.
  const [lone, ...others] = gone().filter(({ optional }) => !optional);
  const savers = [...added.values()].filter(({ optional }) => !optional);
  if (lone && others.length === 0 && savers.length === 1) place(lone, savers[0]?.node);

  const result = outputs.flatMap((output) => {
    const node = placed.get(output);
    return node === undefined ? [] : { ...output, node };
  });
  // A name that has lost its node is not given to a stranger.
  const taken = new Set(outputs.map(({ name }) => name));
  for (const output of added.values()) {
    const stem = output.name.replace(/_\d+$/, "");
    let index = 0;
    while (taken.has(numberedName(stem, index))) index++;
    taken.add(numberedName(stem, index));
    result.push({ ...output, name: numberedName(stem, index) });
  }
  return result.toSorted((a, b) => Number(a.optional ?? false) - Number(b.optional ?? false));
}
