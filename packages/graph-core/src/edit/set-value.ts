import { type SeedControl, SUBGRAPH_INPUTS } from "../graph/graph.ts";
import type { Json } from "../json/json.ts";
import type { Target } from "../prompt/prompt.ts";
import { namesWidget } from "../variables/tokens.ts";
import { settledText } from "../variables/wildcards.ts";
import { refuse } from "./refuse.ts";
import type { Sheet } from "./sheet.ts";
import { isConduit } from "./wire-types.ts";
import { writeInput } from "./write-input.ts";

/** Whether ComfyUI's browser would send anything other than this value. */
export function needsLiteral(value: Json | undefined): boolean {
  return typeof value === "string" ? settledText(value) !== value || namesWidget(value) : Array.isArray(value);
}

/** Puts a value in a widget. Literal text stays so for as long as that makes a difference. */
export function setValue(sheet: Sheet, { value, literal, ...at }: Target & { value: Json; literal?: boolean }): void {
  if (sheet.node(at.node).unresolved)
    refuse(`${sheet.label(at.node)} keeps its saved values until a backend with its pack is chosen.`);
  const held = sheet.input(at);
  if (!sheet.spec(at).widget && held?.value === undefined)
    refuse(`${sheet.label(at.node)} · ${at.input} is a socket, so it takes a wire and not a value.`);
  if (typeof value === "number" && !Number.isFinite(value))
    refuse(`${sheet.label(at.node)} · ${at.input} cannot be ${value}. Type a number.`);
  const part = { value, literal: ((literal ?? held?.literal) && needsLiteral(value)) || undefined };
  writeInput(sheet, at, part);
  if (sheet.node(at.node).class === "CustomCombo") followOptions(sheet, at.node);
  // A new name joins a Get to another Set, and so to another type.
  if (isConduit(sheet, at.node)) sheet.rewired.add(at.node);
  if (sheet.kind(at.node) !== "primitive") return;
  // As in ComfyUI, a widget follows its primitive, and so keeps the value when the wire goes.
  for (const { to } of sheet.wiresFrom(at.node))
    if (sheet.kind(to.node) === "node" && sheet.input(to)?.value !== undefined) writeInput(sheet, to, part);
}

/** A CustomCombo also sends the index of its choice, and always has a blank option to type the next one in. */
function followOptions(sheet: Sheet, node: string): void {
  const held = (input: string) => sheet.input({ node, input })?.value;
  const listed: (Json | undefined)[] = [];
  while (held(`option${listed.length + 1}`) !== undefined) listed.push(held(`option${listed.length + 1}`));
  // A saved list ends at its first blank.
  const options = [...listed.filter(Boolean), ""];
  for (let at = 0; at <= listed.length; at++)
    writeInput(sheet, { node, input: `option${at + 1}` }, { value: options[at] });
  writeInput(sheet, { node, input: "index" }, { value: options.indexOf(held("choice") ?? "") });
}

/** Sets what happens to a value between runs. A promoted widget is governed by the widgets behind it. */
export function setControl(sheet: Sheet, at: Target, control: SeedControl): void {
  const inside = sheet.inside(at.node);
  const spec = sheet.spec(at);
  if (inside) {
    const wires = inside.wiresFrom(SUBGRAPH_INPUTS, sheet.inputs(at.node).indexOf(spec));
    for (const { to } of wires)
      if (inside.inside(to.node) || inside.input(to)?.control) setControl(inside, to, control);
  } else if (spec.control || sheet.input(at)?.control) writeInput(sheet, at, { control });
  else refuse(`${sheet.label(at.node)} · ${at.input} has no control after generate.`);
}
