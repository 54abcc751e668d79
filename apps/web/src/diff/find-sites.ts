import { getOwn, SUBGRAPH_INPUTS } from "@gesso/graph-core";
import type { Place } from "@gesso/graph-core/compare";
import { locate } from "../graph/scope.ts";
import type { Era } from "./comparison.ts";
import type { Entry, Site } from "./entry.ts";
import type { Pairing } from "./pairing.ts";

/** The outermost instance around a node that was itself switched on or off, and so took the node with it. */
export function switchedInstance(pairing: Pairing, era: Era, flatId: string): Pick<Entry, Era> | undefined {
  const other = era === "before" ? "after" : "before";
  const nodeAt = (of: Era, { subgraph, node }: Place) => getOwn(pairing.canvas(of, subgraph)?.nodes ?? {}, node);
  for (const own of instancesAround(pairing, era, flatId)) {
    const partner = pairing.partner(era, own);
    if (partner && nodeAt(other, partner)?.mode)
      return era === "before" ? { before: own, after: partner } : { before: partner, after: own };
  }
  return undefined;
}

/** The subgraph instances that lead to a node, from the root inwards. */
function instancesAround(pairing: Pairing, era: Era, flatId: string): Place[] {
  let subgraph: string | null = null;
  return (locate(pairing.comparison[era], {}, flatId)?.path ?? []).map((node) => {
    const place = { subgraph, node };
    subgraph = getOwn(pairing.canvas(era, subgraph)?.nodes ?? {}, node)?.class ?? null;
    return place;
  });
}

/** Climbs out of each subgraph that takes the input from its instance's widget. */
export function promotedSite(pairing: Pairing, era: Era, start: Place & { input: string }, flatId: string): Site {
  let site = start;
  for (const instance of instancesAround(pairing, era, flatId).reverse()) {
    const canvas = pairing.canvas(era, site.subgraph);
    const link = getOwn(getOwn(canvas?.nodes ?? {}, site.node)?.inputs ?? {}, site.input)?.link;
    const socket = link?.node === SUBGRAPH_INPUTS ? canvas?.inputs?.[link.output] : undefined;
    if (!socket) break;
    site = { ...instance, input: socket.name };
  }
  return site;
}
