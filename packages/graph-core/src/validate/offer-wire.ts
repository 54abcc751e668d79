import type { InputSpec } from "../catalog/catalog.ts";
import { isLink } from "../prompt/prompt.ts";
import type { Problem } from "../wording.ts";
import { type IndexedNode, labelOf, type PromptIndex } from "./prompt-index.ts";
import { typesOverlap } from "./socket-types.ts";

/** An input that needs another wire, and the node that it is wired to now, if any. */
export interface Wanted {
  at: IndexedNode;
  spec: InputSpec;
  source?: IndexedNode;
}

/** Adds an output that fits to a problem, or else the advice to connect one. */
export type OfferWire = (problem: Problem, wanted: Wanted) => Problem;

/** Each search reads the whole prompt, so only the first few inputs are offered a wire from another node. */
const MOST_SEARCHES = 20;

/** Makes the `OfferWire` for a prompt. It looks at the present source first, and then at the other nodes. */
export function wireOffers(index: PromptIndex): OfferWire {
  let searches = 0;
  return (problem, { at, spec, source }) => {
    const [found = searches++ < MOST_SEARCHES ? search(index, at, spec) : undefined] = source ? fits(source, spec) : [];
    if (!found) return { ...problem, message: `${problem.message} Connect a node that gives ${spec.type}.` };
    const { from, slot, name } = found;
    const message = `${problem.message} Output ${slot} (${name}) of ${labelOf(from)} fits.`;
    return { ...problem, message, suggestion: { link: [from.id, slot] } };
  };
}

interface Fit {
  from: IndexedNode;
  slot: number;
  name: string;
}

function fits(from: IndexedNode, spec: InputSpec): Fit[] {
  const found: Fit[] = [];
  from.nodeClass?.outputs.forEach(({ name, type }, slot) => {
    if (typesOverlap(type, spec.type)) found.push({ from, slot, name });
  });
  return found;
}

/** An output that nothing uses is the likeliest to have lost its wire. None that the node itself feeds will do. */
function search(index: PromptIndex, at: IndexedNode, spec: InputSpec): Fit | undefined {
  const consumers = new Map<IndexedNode, IndexedNode[]>();
  for (const node of index.values()) consumers.set(node, []);
  for (const node of index.values()) for (const source of node.sources) consumers.get(source)?.push(node);
  const downstream = new Set([at]);
  for (const node of downstream) for (const consumer of consumers.get(node) ?? []) downstream.add(consumer);
  const isUsed = ({ from, slot }: Fit) =>
    consumers
      .get(from)
      ?.some(({ node }) => Object.values(node.inputs).some((to) => isLink(to) && to[0] === from.id && to[1] === slot));
  const candidates: Fit[] = [];
  for (const from of index.values()) {
    if (downstream.has(from)) continue;
    for (const fit of fits(from, spec)) if (from.nodeClass?.outputs[fit.slot]?.type !== "*") candidates.push(fit);
  }
  return candidates.find((fit) => !isUsed(fit)) ?? candidates[0];
}
