import { type Socket, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { uniqueNames } from "../graph/ids.ts";
import { compact } from "../json/records.ts";
import { feedFrom } from "./dots.ts";
import { refuse } from "./refuse.ts";
import type { Sheet } from "./sheet.ts";
import { writeInput, writeLink } from "./write-input.ts";

type Side = "inputs" | "outputs";

/** Adds a socket to a subgraph, and returns the name that it got. */
export function addSocket(sheet: Sheet, side: Side, { name: wanted, type }: Socket): string {
  const sockets = sheet.subgraph[side];
  // ComfyUI reads a dotted name as a member of a dynamic input.
  const plain = wanted.replace(/^.*\.(?=.)|#\d+$/g, "").replace(/^\*$/, "");
  const name = uniqueNames(sockets.map((socket) => socket.name))(plain || (type === "*" ? "value" : type));
  sheet.setSubgraph({ [side]: [...sockets, { name, type }] });
  return name;
}

function socketAt(sheet: Sheet, side: Side, index: number): Socket {
  return sheet.subgraph[side][index] ?? refuse(`"${sheet.subgraph.name}" no longer has that socket.`);
}

/** Only the label changes, so wires and values stay where they are. */
export function renameSocket(sheet: Sheet, { side, index, label }: { side: Side; index: number; label: string }): void {
  const socket = socketAt(sheet, side, index);
  const text = label.trim();
  const renamed = compact({ ...socket, label: text && text !== socket.name ? text : undefined });
  sheet.setSubgraph({ [side]: sheet.subgraph[side].with(index, renamed) });
  const key = side === "inputs" ? "inputLabels" : "outputLabels";
  for (const { sheet: outer, id } of sheet.draft.instancesOf(sheet.id)) {
    const others = Object.entries(outer.look(id)[key] ?? {}).filter(([name]) => name !== socket.name);
    // An instance's own label would hide the new one.
    outer.place(id, { ...outer.look(id), [key]: others.length > 0 ? Object.fromEntries(others) : undefined });
  }
}

/** Removes a socket of a subgraph, with its wires inside and on every instance. */
export function removeSocket(sheet: Sheet, { side, index }: { side: Side; index: number }): void {
  const { name } = socketAt(sheet, side, index);
  const instances = sheet.draft.instancesOf(sheet.id);
  if (side === "inputs") {
    closeGap(sheet, SUBGRAPH_INPUTS, index);
    for (const { sheet: outer, id: node } of instances) {
      writeLink(outer, { node, input: name }, undefined);
      writeInput(outer, { node, input: name }, { value: undefined, literal: undefined, control: undefined });
    }
  } else {
    writeLink(sheet, { node: SUBGRAPH_OUTPUTS, input: name }, undefined);
    feedFrom(sheet, { node: SUBGRAPH_OUTPUTS, input: name }, undefined);
    for (const { sheet: outer, id } of instances) closeGap(outer, id, index);
  }
  sheet.setSubgraph({ [side]: sheet.subgraph[side].toSpliced(index, 1) });
}

function closeGap(sheet: Sheet, node: string, gone: number): void {
  for (const { from, to } of sheet.wiresFrom(node))
    if (from.output >= gone) writeLink(sheet, to, from.output === gone ? undefined : { node, output: from.output - 1 });
}
