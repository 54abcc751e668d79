import type { InputSpec } from "../catalog/catalog.ts";
import { type Input, SUBGRAPH_INPUTS } from "../graph/graph.ts";
import { getOwn } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import { settledText } from "../variables/wildcards.ts";
import { removeSocket, renameSocket } from "./boundary-sockets.ts";
import { connect } from "./connect.ts";
import { refuse } from "./refuse.ts";
import { same } from "./same.ts";
import { needsLiteral } from "./set-value.ts";
import type { Sheet } from "./sheet.ts";
import { writeInput, writeLink } from "./write-input.ts";

/** Shows a widget on the instances of its subgraph, each of which starts with the widget's value. */
export function promote(sheet: Sheet, at: Target): void {
  const index = sheet.subgraph.inputs.length;
  const spec = sheet.spec(at);
  const { link, value, literal } = sheet.input(at) ?? {};
  const place = `${sheet.label(at.node)} · ${at.input}`;
  if (link?.node === SUBGRAPH_INPUTS) return;
  if (link) refuse(`${place} gets its value from a wire. Disconnect it first.`);
  if (!spec.widget) refuse(`${place} is not a widget. Wire it to the subgraph's inputs instead.`);
  if (spec.dynamicPrompts && !literal && typeof value === "string" && settledText(value) === undefined)
    refuse(`${place} has {a|b} choices, which ComfyUI does not make in a promoted text. Take them out first.`);
  connect(sheet, { from: { node: SUBGRAPH_INPUTS, output: index }, to: at });
  const label = getOwn(sheet.look(at.node).inputLabels ?? {}, at.input);
  if (label) renameSocket(sheet, { side: "inputs", index, label });
}

/** Takes a widget off the instances. It keeps the value that the open instance showed. */
export function demote(sheet: Sheet, at: Target): void {
  const link = sheet.input(at)?.link;
  const socket = link?.node === SUBGRAPH_INPUTS ? sheet.subgraph.inputs[link.output] : undefined;
  if (!link || !socket) refuse(`${sheet.label(at.node)} · ${at.input} is not promoted.`);
  const shown = shownValue(sheet, sheet.draft.context.path, socket.name);
  const held = sheet.draft.instancesOf(sheet.id).map(({ sheet: outer, id }) => {
    const { link: wire, value } = outer.input({ node: id, input: socket.name }) ?? {};
    return wire ?? value;
  });
  if (held.some((each) => !same(each, held[0])))
    refuse(
      `The instances of "${sheet.subgraph.name}" differ in ${socket.label ?? socket.name}, and would all get this one's. Make them the same first.`,
    );
  writeLink(sheet, at, undefined);
  if (shown?.value !== undefined) takeValue(sheet, at, shown);
  if (sheet.wiresFrom(SUBGRAPH_INPUTS, link.output).length === 0)
    removeSocket(sheet, { side: "inputs", index: link.output });
}

/** The input that holds a promoted widget's value: that of the outermost instance on the path that shows it. */
function shownValue({ draft }: Sheet, path: string[], input: string): Input | undefined {
  const outer = draft.sheetAt(path.slice(0, -1));
  const held = outer.input({ node: path.at(-1) ?? "", input });
  const further = held?.link?.node === SUBGRAPH_INPUTS && outer.outputs(SUBGRAPH_INPUTS)[held.link.output];
  return (further && shownValue(outer, path.slice(0, -1), further.name)) || held;
}

/** Writes a promoted widget's value into a widget behind it, so that the same is sent. */
export function takeValue(sheet: Sheet, at: Target, { value, literal }: Input): void {
  const spec: InputSpec | undefined = sheet.inputs(at.node).find(({ name }) => name === at.input);
  const own = sheet.input(at);
  if (sheet.has(at.node) && sheet.node(at.node).unresolved && own?.value !== value)
    refuse(`${sheet.label(at.node)} cannot take the value of "${at.input}" until a backend with its pack is chosen.`);
  const expands = spec?.dynamicPrompts && typeof value === "string";
  // The widget's own text, with its comments, may already send just that.
  if (expands && !literal && !own?.literal && typeof own?.value === "string" && settledText(own.value) === value)
    return;
  const isLiteral = expands && settledText(value) !== value ? true : literal && needsLiteral(value);
  writeInput(sheet, at, { value, literal: isLiteral || undefined });
}
