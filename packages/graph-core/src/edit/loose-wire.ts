import { type Graph, type Socket, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import type { Shape } from "../graph/shapes.ts";
import { typesOverlap } from "../validate/socket-types.ts";
import { readSheet, whyNotWired } from "./check-connection.ts";
import { type EditContext, NEW_SOCKET, type WireEnd } from "./edit.ts";
import { typeAtEnd, wiresTo } from "./join-wire.ts";
import type { Wire } from "./sheet.ts";

/** A socket on the canvas that a loose wire could go to. */
export interface Landing {
  wire: Wire;
  node: string;
  /** The node and the socket, as a message names them. */
  label: string;
  /** The wire would take another's place. */
  replaces: boolean;
}

/** What a wire with one free end can be joined to. */
export interface LooseWire {
  type: string;
  /** How a new node would take it: with a socket of just that type, with one of any type, or not at all. */
  fit(node: {
    kind?: Shape["kind"];
    inputs: (Socket & { widget?: boolean })[];
    outputs: Socket[];
  }): "exact" | "any" | undefined;
  landings: Landing[];
}

/** Looks at what fits the socket from which a wire is drawn. */
export function looseWire(graph: Graph, end: WireEnd, context: EditContext): LooseWire {
  const sheet = readSheet(graph, context);
  const type = typeAtEnd(sheet, end);
  const isFromPrimitive = end.side === "output" && sheet.kind(end.node) === "primitive";
  const isToWidget =
    end.side === "input" &&
    sheet.kind(end.node) === "node" &&
    sheet.inputs(end.node).some(({ name, widget }) => widget && name === end.input);

  const fit: LooseWire["fit"] = ({ kind, inputs, outputs }) => {
    if (kind === "primitive") return isToWidget ? "exact" : undefined;
    if (kind === "note" || (isFromPrimitive && kind !== "node")) return undefined;
    const sockets = end.side === "input" ? outputs : inputs.filter(({ widget }) => widget || !isFromPrimitive);
    const fitting = sockets.filter((socket) => typesOverlap(type, socket.type));
    return fitting.length === 0 ? undefined : fitting.some((socket) => socket.type !== "*") ? "exact" : "any";
  };

  const edge = end.side === "output" ? SUBGRAPH_OUTPUTS : SUBGRAPH_INPUTS;
  const wires = [...sheet.ids(), ...(sheet.isEdge(edge) ? [edge] : [])].flatMap((node) => wiresTo(sheet, end, node));
  if (sheet.isEdge(edge)) {
    const spare =
      end.side === "output"
        ? { from: end, to: { node: edge, input: NEW_SOCKET } }
        : { from: { node: edge, output: sheet.subgraph.inputs.length }, to: end };
    if (!whyNotWired(sheet, spare)) wires.push(spare);
  }
  const landings = wires.flatMap((wire): Landing[] => {
    const { from, to } = wire;
    const taken = sheet.input(to)?.link;
    if (taken?.node === from.node && taken.output === from.output) return [];
    const [node, socket] =
      end.side === "output" ? [to.node, to.input] : [from.node, sheet.outputs(from.node)[from.output]?.name];
    const name = socket || (node === edge ? "new" : "");
    const label = name ? `${sheet.label(node)} · ${name}` : sheet.label(node);
    return [{ wire, node, label, replaces: end.side === "output" && taken !== undefined }];
  });
  return { type, fit, landings };
}
