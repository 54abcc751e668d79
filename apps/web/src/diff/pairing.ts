import { type Canvas, getOwn, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS, type Subgraph } from "@gesso/graph-core";
import type { Place, Spot } from "@gesso/graph-core/compare";
import type { Comparison, Era } from "./comparison.ts";

/** A canvas of either graph together with its partner. Each is a subgraph's id, null for the root, or absent. */
export interface Stage extends Partial<Record<Era, string | null>> {
  key: string;
  title: string;
  /** The stage of its first instance. */
  parent?: Stage;
}

/** A spot as the key of a map. */
export const spotKey = ({ subgraph, node }: Spot) => JSON.stringify([subgraph, node]);

const ERAS = ["after", "before"] as const;

/** Which nodes and canvases of two graphs belong together. */
export class Pairing {
  readonly root: Stage = { key: "root", title: "Workflow", before: null, after: null };
  readonly stages = new Map([[this.root.key, this.root]]);
  readonly comparison: Comparison;
  readonly #partners = { before: new Map<string, Place>(), after: new Map<string, Place>() };
  readonly #stages = { before: new Map<string, Stage>(), after: new Map<string, Stage>() };

  readonly #added = new Map<string, string>();

  constructor(comparison: Comparison) {
    this.comparison = comparison;
    for (const { type, node, title } of comparison.diff.changes) if (type === "added") this.#added.set(node, title);
    for (const { before, after } of comparison.diff.nodes) if (before && after) this.#join(before, after);
    for (const { before, after } of comparison.diff.subgraphs) {
      const key = after === null ? `old.${before}` : `new.${after}`;
      const stage = { key, title: "", before: before ?? undefined, after: after ?? undefined };
      stage.title = this.canvas(after === null ? "before" : "after", after ?? before)?.name ?? "";
      this.stages.set(key, stage);
      if (before !== null) this.#stages.before.set(before, stage);
      if (after !== null) this.#stages.after.set(after, stage);
      if (before === null || after === null) continue;
      for (const node of [SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS])
        this.#join({ subgraph: before, node }, { subgraph: after, node });
    }
    this.#findParents();
  }

  /** The same node in the other graph. */
  partner(era: Era, spot: Spot): Place | undefined {
    return this.#partners[era].get(spotKey(spot));
  }

  /** The flat id that a node has now. A diff gives the earlier one, unless the node was added. */
  laterId({ node, title }: { node: string; title: string }): string {
    return this.#added.get(node) === title ? node : (getOwn(this.comparison.diff.renumbered, node) ?? node);
  }

  /** The stage that a canvas is part of. */
  stageOf(era: Era, subgraph: string | null): Stage {
    return (subgraph !== null && this.#stages[era].get(subgraph)) || this.root;
  }

  /** The stage that a node opens, if it is a subgraph's instance. */
  stageIn(era: Era, { subgraph, node }: Place): Stage | undefined {
    const instance = getOwn(this.canvas(era, subgraph)?.nodes ?? {}, node);
    return instance && this.#stages[era].get(instance.class);
  }

  /** A canvas by its id in a stage. */
  canvas(era: Era, subgraph: string | null | undefined): (Canvas & Partial<Subgraph>) | undefined {
    const graph = this.comparison[era];
    return subgraph === undefined ? undefined : subgraph === null ? graph : getOwn(graph.subgraphs, subgraph);
  }

  #join(before: Place, after: Place): void {
    this.#partners.before.set(spotKey(before), after);
    this.#partners.after.set(spotKey(after), before);
  }

  #findParents(): void {
    const reached = new Set([this.root]);
    for (const stage of reached) {
      for (const era of ERAS) {
        const canvas = this.canvas(era, stage[era]);
        for (const [id, node] of Object.entries(canvas?.nodes ?? {})) {
          const inner = this.#stages[era].get(node.class);
          if (!inner || reached.has(inner)) continue;
          inner.parent = stage;
          inner.title = getOwn(canvas?.layout.nodes ?? {}, id)?.title ?? inner.title;
          reached.add(inner);
        }
      }
    }
  }
}

/** The subgraphs that lead from the root to a stage, ending with it. */
export function trailOf(stage: Stage): Stage[] {
  return stage.key === "root" ? [] : [...(stage.parent ? trailOf(stage.parent) : []), stage];
}
