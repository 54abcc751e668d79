import { whyNotWired } from "./check-connection.ts";
import { connect } from "./connect.ts";
import type { WireEnd } from "./edit.ts";
import { refuse } from "./refuse.ts";
import type { Sheet, Wire } from "./sheet.ts";
import { carriedType, demandsOn } from "./wire-types.ts";

/** The type that a loose wire carries or wants. A subgraph's spare socket takes any. */
export function typeAtEnd(sheet: Sheet, end: WireEnd): string {
  if (end.side === "output") return carriedType(sheet, end);
  return demandsOn(sheet, end).find(({ type }) => type !== "*")?.type ?? "*";
}

/** The wires that could join a loose wire to a node, the likeliest first: free before taken, and exact before any type. */
export function wiresTo(sheet: Sheet, end: WireEnd, node: string): Wire[] {
  const type = typeAtEnd(sheet, end);
  const candidates =
    end.side === "output"
      ? sheet.inputs(node).map((spec) => {
          const to = { node, input: spec.name };
          const cost = (sheet.input(to)?.link ? 4 : 0) + (spec.type === type ? 0 : 2) + (spec.widget ? 1 : 0);
          return { wire: { from: { node: end.node, output: end.output }, to }, cost };
        })
      : sheet.outputs(node).map((socket, output) => ({
          wire: { from: { node, output }, to: { node: end.node, input: end.input } },
          cost: (socket.type === type ? 0 : 2) + (socket.name.toLowerCase() === end.input.toLowerCase() ? 0 : 1),
        }));
  const fitting = candidates.filter(({ wire }) => !whyNotWired(sheet, wire));
  return fitting.sort((a, b) => a.cost - b.cost).map(({ wire }) => wire);
}

/** Joins a loose wire to the first of these nodes that has a socket for it. */
export function joinWire(sheet: Sheet, end: WireEnd, nodes: string[]): void {
  const [wire] = nodes.flatMap((node) => wiresTo(sheet, end, node));
  if (!wire) {
    const what = nodes.length === 1 ? sheet.shape(nodes[0] ?? "").title : "What was added";
    refuse(`${what} has no ${end.side === "output" ? "input" : "output"} for ${typeAtEnd(sheet, end)}.`);
  }
  const isNamedAfter = sheet.kind(wire.from.node) === "primitive" && end.side === "input";
  if (isNamedAfter) sheet.place(wire.from.node, { title: wire.to.input, ...sheet.look(wire.from.node) });
  connect(sheet, wire);
}
