import { type Link, SUBGRAPH_INPUTS } from "../graph/graph.ts";
import type { Board } from "../match/sheet.ts";
import { isPart } from "../match/wire.ts";
import { type Cast, TAKES_ALL } from "./choose-nodes.ts";
import { type Chosen, describeWire } from "./choose-wire.ts";
import { type Attempt, raise, stancesBy } from "./dispute.ts";
import type { Sockets } from "./merge-sockets.ts";
import type { Ids } from "./number-nodes.ts";
import { otherSide } from "./pick.ts";
import { followInput, restore } from "./restore.ts";
import type { AnyRow, Row } from "./table.ts";

/** What the result has, as far as wires need to know. */
export interface Plan extends Cast {
  ids: Ids;
  sockets: Map<Row<Board>, Sockets>;
}

/** Where a wire of the result ends. */
export interface End {
  row: AnyRow;
  input: string;
  home: Row<Board>;
  inDoubt: boolean;
}

/** Numbers a wire as the result needs it. One whose source is gone is a conflict. */
export function linkTo(attempt: Attempt, plan: Plan, chosen: Chosen, end: End): Link | undefined {
  const { table, rulings } = attempt;
  const { wire, side } = chosen;
  const { source, socket } = wire;
  if (!source) return wire.link;

  /** `undo` makes room for the wire. Without one, only the side's whole wiring can. */
  function dangle(did: string, undo?: () => void): undefined {
    if (end.inDoubt) return;
    const what = describeWire(attempt, wire, side);
    const says = `${side} has ${what}, which ${otherSide(side)} ${did}.${undo ? "" : ` ${TAKES_ALL.replace("a side", side)}`}`;
    const stances = stancesBy(side, `keeps ${what}`, `${did} its source, so this wire goes`, "no such wire");
    raise(attempt, { kind: "dangling", row: end.row, input: end.input, stances, says }, (winner) => {
      if (winner !== side) rulings.set(end.row, `link ${end.input}`, winner);
      else if (undo) undo();
      else rulings.takeWiring(side);
    });
  }

  if (!isPart(source)) {
    if (table.rowOf(source) !== end.home) return dangle("cut off by moving this node");
    const output = plan.sockets.get(end.home)?.places.inputs.get(socket);
    if (output !== undefined) return { node: SUBGRAPH_INPUTS, output };
    return dangle("removed", () => followInput(attempt, end.home, String(socket), side));
  }
  const row = table.rowOf(source);
  const [kept, node] = [plan.nodes.get(row), plan.ids.get(row)];
  if (!kept || node === undefined) {
    return dangle("removed", () => {
      rulings.set(row, "exists", side);
      restore(attempt, source, side);
    });
  }
  if (kept.home !== end.home) return dangle("cut off with a subgraph's border");
  const { inside } = kept;
  if (typeof socket === "number" || !inside) return { node, output: wire.link.output };
  const output = plan.sockets.get(inside)?.places.outputs.get(socket);
  if (output !== undefined) return { node, output };
  return dangle("removed", () => {
    for (const cell of [`outputs ${socket}`, `link ${socket}`] as const) rulings.set(inside, cell, side);
  });
}
