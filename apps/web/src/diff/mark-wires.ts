import { SUBGRAPH_OUTPUTS } from "@gesso/graph-core";
import type { CanvasView, Wire } from "../graph/view.ts";
import type { Era } from "./comparison.ts";
import type { DiffModel } from "./diff-model.ts";
import { spotKey } from "./pairing.ts";

interface Drawn {
  subgraph: string | null | undefined;
  view: CanvasView;
}

/**
 * A canvas's wires, marked as added or removed where the diff tells of a change at either end and the facing canvas
 * lacks them. A wire that stays but carries something else, as after a bypass, is marked as changed.
 */
export function markWires(model: DiffModel, own: Drawn & { era: Era; subgraph: string | null }, facing: Drawn): Wire[] {
  const { era, subgraph } = own;
  const sign = era === "after" ? "added" : "removed";
  const across = (node: string) => {
    const partner = model.pairing.partner(era, { subgraph, node });
    return partner && partner.subgraph === facing.subgraph ? partner.node : null;
  };
  const theirs = new Set(
    named(facing.view).map(([{ from, to }, input]) => JSON.stringify([from.node, from.port, to.node, input])),
  );
  const marksOn = (node: string) => model.marks[era].get(spotKey({ subgraph, node }));
  return named(own.view).map(([wire, input]) => {
    const [source, target] = [marksOn(wire.from.node), marksOn(wire.to.node)];
    const isTold = source?.sign === sign || target?.sign === sign || target?.links.has(input);
    const isKept = theirs.has(JSON.stringify([across(wire.from.node), wire.from.port, across(wire.to.node), input]));
    const carriesOther = target?.links.has(input) && wire.to.node !== SUBGRAPH_OUTPUTS;
    return { ...wire, change: isTold && !isKept ? sign : carriesOther ? "changed" : "none" };
  });
}

function named({ nodes, wires }: CanvasView): [Wire, input: string][] {
  const inputs = new Map(nodes.map((node) => [node.id, node.inputs]));
  return wires.map((wire) => [wire, inputs.get(wire.to.node)?.find(({ id }) => id === wire.to.port)?.name ?? ""]);
}
