import type { Socket } from "../graph/graph.ts";
import { compact } from "../json/records.ts";
import type { Board } from "../match/sheet.ts";
import { subgraphOf, wireOf } from "../match/wire.ts";
import { type Chosen, chooseWire } from "./choose-wire.ts";
import { type Attempt, raise } from "./dispute.ts";
import { pick, pickKeys, pickSide, SIDES, three } from "./pick.ts";
import type { Row } from "./table.ts";

/** A subgraph's sockets in the result, with the outputs' wires not yet numbered. */
export interface Sockets {
  inputs: Socket[];
  outputs: Socket[];
  wires: (Chosen | undefined)[];
  /** The place of each socket, by name. */
  places: Record<"inputs" | "outputs", Map<string | number, number>>;
}

/** Merges a subgraph's inputs and outputs by name. */
export function mergeSockets(attempt: Attempt, row: Row<Board>): Sockets {
  const [inputs, outputs] = [mergeList(attempt, row, "inputs"), mergeList(attempt, row, "outputs")];
  const links = three(
    (version) => new Map(subgraphOf(row.filled[version])?.outputs.map(({ name, link }) => [name, link])),
  );
  const wires = outputs.map(({ name }) => {
    const wireIn = (version: keyof typeof links) => {
      const holder = links[version].has(name) || version === "base" ? version : "base";
      const link = links[holder].get(name);
      return link && wireOf(row.filled[holder], link);
    };
    return chooseWire(attempt, row, name, three(wireIn));
  });
  const placesOf = (sockets: Socket[]) => new Map(sockets.map(({ name }, at) => [name, at]));
  return { inputs, outputs, wires, places: { inputs: placesOf(inputs), outputs: placesOf(outputs) } };
}

function mergeList(attempt: Attempt, row: Row<Board>, direction: "inputs" | "outputs"): Socket[] {
  const lists = three(
    (version) =>
      new Map<string, Socket>(subgraphOf(row.filled[version])?.[direction].map((socket) => [socket.name, socket])),
  );
  const kept = new Set(pickKeys(three((version) => [...lists[version].keys()])));
  const names = new Set([...kept, ...SIDES.flatMap((side) => [...lists[side].keys()])]);
  return [...names].flatMap((name) => {
    const cell = `${direction} ${name}` as const;
    const ruled = attempt.rulings.side(row, cell);
    const sockets = three((version) => lists[version].get(name) ?? lists.base.get(name));
    if (ruled ? !lists[ruled].has(name) : !kept.has(name)) return [];
    const types = three((version) => sockets[version]?.type);
    const side = ruled ?? pickSide(types);
    if (!side) {
      const stances = three((version) => types[version] ?? "no such socket");
      raise(attempt, { kind: "subgraph", row, input: name, aspect: direction, stances }, (chosen) =>
        attempt.rulings.set(row, cell, chosen),
      );
    }
    return compact({
      name,
      type: types[side ?? "ours"] ?? "*",
      label: pick(three((version) => sockets[version]?.label)),
    });
  });
}
