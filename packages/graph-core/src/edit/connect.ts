import { type Link, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { compact } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import { addSocket } from "./boundary-sockets.ts";
import { spareEnds, whyNotWired } from "./check-connection.ts";
import { feedFrom, sourceOfDot } from "./dots.ts";
import type { WireEnd } from "./edit.ts";
import { refuse } from "./refuse.ts";
import { same } from "./same.ts";
import { setValue } from "./set-value.ts";
import type { Sheet, Wire } from "./sheet.ts";
import { carriedType, demandsOn } from "./wire-types.ts";
import { writeLink } from "./write-input.ts";

/** Makes a wire, in place of any that the input had. */
export function connect(sheet: Sheet, wire: Wire & { through?: string }): void {
  const reason = whyNotWired(sheet, wire);
  if (reason) refuse(reason);
  const spare = spareEnds(sheet, wire);
  const from = spare.from ? newInput(sheet, wire.to) : { node: wire.from.node, output: wire.from.output };
  const to = spare.to ? newOutput(sheet, wire.from) : { node: wire.to.node, input: wire.to.input };
  const { through } = wire;
  if (through === undefined && same(sheet.input(to)?.link, from)) return;
  if (through !== undefined && !same(sourceOfDot(sheet, through) ?? from, from))
    refuse("That reroute already carries another wire.");
  if (sheet.kind(from.node) === "primitive") adopt(sheet, { from, to });
  writeLink(sheet, to, from);
  feedFrom(sheet, to, through);
}

/** Removes the wire into an input, or every wire from an output. */
export function disconnect(sheet: Sheet, at: WireEnd): void {
  const ends = at.side === "input" ? [at] : sheet.wiresFrom(at.node, at.output).map(({ to }) => to);
  for (const { node, input } of ends) writeLink(sheet, { node, input }, undefined);
}

function newInput(sheet: Sheet, to: Target): Link {
  const type = demandsOn(sheet, to).find((demand) => demand.type !== "*")?.type ?? "*";
  addSocket(sheet, "inputs", { name: to.input, type });
  return { node: SUBGRAPH_INPUTS, output: sheet.subgraph.inputs.length - 1 };
}

function newOutput(sheet: Sheet, from: Link): Target {
  const name = sheet.outputs(from.node)[from.output]?.name ?? "";
  return { node: SUBGRAPH_OUTPUTS, input: addSocket(sheet, "outputs", { name, type: carriedType(sheet, from) }) };
}

/** A primitive takes the kind and the value of its first widget, and gives its value to later ones. */
function adopt(sheet: Sheet, { from, to }: Wire): void {
  const primitive = sheet.node(from.node);
  const held = primitive.inputs.value;
  if (held?.value !== undefined) {
    if (!sheet.node(to.node).unresolved) setValue(sheet, { ...to, value: held.value, literal: held.literal ?? false });
    return;
  }
  const { type, multiline } = sheet.spec(to);
  const { value, literal, control = "fixed" } = sheet.input(to) ?? {};
  const hasControl = ["INT", "FLOAT", "COMBO"].includes(type);
  sheet.put(from.node, {
    ...primitive,
    inputs: { value: compact({ value: value ?? null, literal, control: hasControl ? control : undefined }) },
    signature: { inputs: [], outputs: [{ name: type, type }] },
    // A list's control is followed by its filter.
    ...(type === "COMBO" && { carried: { ...primitive.carried, extraValues: [""] } }),
  });
  const look = sheet.look(from.node);
  sheet.place(from.node, { ...look, height: Math.max(look.height, multiline ? 160 : 90) });
}
