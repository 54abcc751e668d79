import type { Change, Edit, Spot } from "@gesso/graph-core/compare";
import type { Sign, ValueChange } from "../graph/view.ts";
import type { Era } from "./comparison.ts";
import type { NodeSite } from "./node-key.ts";

/** A node or a canvas, and the input there that shows a change. */
export type Site = Spot & { input?: string };

/** One difference, as the list and the canvas show it. */
export interface Entry {
  /** Names it in a URL. */
  key: string;
  type: Change["type"] | Edit["type"];
  sign: Sign;
  before: Site | null;
  after: Site | null;
  /** The flat ids of the nodes that run differently: the later ones, unless they were removed. */
  flatIds?: string[];
  /** The title of the node or canvas. */
  title: string;
  /** What happened, with no need to name the node again. */
  text: string;
  /** Stands alone. */
  summary: string;
  /** The word for its node's tab, where that is more than `Changed`. */
  tab?: string;
  /** Shown in place of `text`. */
  value?: ValueChange & { label: string };
  /** The same for a wire's old and new sources. */
  wire?: Entry["value"];
  /** For a node of another class that took the place of `before`. */
  isReplacement?: boolean;
  /** Absent for what does not run. */
  reach?: Pick<Change, "outputs" | "reachesMore">;
}

/** As much of an entry as a canvas needs to show it. */
export type Selection = Pick<Entry, "before" | "after"> & Partial<Pick<Entry, "type">>;

/** The node that an entry is about, as it is afterwards unless it was removed. */
export function nodeOf({ before, after }: Selection): { era: Era; site: NodeSite } | undefined {
  const site = after ?? before;
  if (!site || site.node === null) return undefined;
  return { era: after ? "after" : "before", site: { subgraph: site.subgraph, node: site.node, input: site.input } };
}
