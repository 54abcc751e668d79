import type { Place } from "@gesso/graph-core/compare";
import type { Era } from "./comparison.ts";

/** A node, changed or not, and perhaps one of its inputs. */
export type NodeSite = Place & { input?: string };

/** Names a node of either graph in a URL, in the place of a change's key. */
export function formatNodeKey(era: Era, { subgraph, node, input }: NodeSite): string {
  return `${era}:${new URLSearchParams({ node, ...(subgraph !== null && { subgraph }), ...(input !== undefined && { input }) })}`;
}

/** The node that `formatNodeKey` named, if it made this key. */
export function parseNodeKey(key: string | undefined): { era: Era; site: NodeSite } | undefined {
  const era = (["before", "after"] as const).find((each) => key?.startsWith(`${each}:`));
  const parts = new URLSearchParams(key?.slice(`${era}:`.length));
  const node = parts.get("node");
  if (!era || node === null) return undefined;
  return { era, site: { subgraph: parts.get("subgraph"), node, input: parts.get("input") ?? undefined } };
}
