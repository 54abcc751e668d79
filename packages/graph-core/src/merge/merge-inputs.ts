import { spellValues } from "../diff/names.ts";
import type { Input } from "../graph/graph.ts";
import { type Json, sameJson } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { subgraphOf } from "../match/wire.ts";
import { type Chosen, chooseWire, describeWire } from "./choose-wire.ts";
import { setsValue } from "./describe-edit.ts";
import { type Attempt, raise } from "./dispute.ts";
import { findShiftedRows } from "./find-shifted-rows.ts";
import type { Side, Stance, Three } from "./merge.ts";
import { mergeText } from "./merge-text.ts";
import { otherSide, pick, pickSide, SIDES, three } from "./pick.ts";
import { followInput } from "./restore.ts";
import { inputNames, type Row, wireInto } from "./table.ts";

/** An input of the result, with its wire not yet numbered. */
export interface MergedInput {
  name: string;
  held: Omit<Input, "link">;
  chosen: Chosen | undefined;
}

const NOTHING: Input = {};

/** Merges a node's inputs one by one. */
export function mergeInputs(attempt: Attempt, row: Row): MergedInput[] {
  const shifted = new Set(findShiftedRows(attempt, row));
  return inputNames(row).map((name) => {
    if (shifted.has(name)) return { name, chosen: undefined, held: {} };
    const wires = three((version) => wireInto(row.filled[version], name));
    const chosen = chooseWire(attempt, row, name, wires);
    return { name, chosen, held: mergeHeld(attempt, row, name, chosen) };
  });
}

/** What each of the three has at an input. */
export function inputsAt({ filled }: Row, name: string): Three<Input> {
  return three((version) => getOwn(filled[version].node.inputs, name) ?? NOTHING);
}

function mergeHeld(attempt: Attempt, row: Row, name: string, chosen: Chosen | undefined): MergedInput["held"] {
  const inputs = inputsAt(row, name);
  if (isHeldAlike(inputs.base, inputs.ours) && isHeldAlike(inputs.base, inputs.theirs) && attempt.rulings.isEmpty)
    return inputs.ours;
  const ruled = attempt.rulings.choice(row, `value ${name}`);
  if (typeof ruled === "string") return inputs[ruled];
  const field = <Key extends keyof Input>(key: Key) => three((version) => inputs[version][key]);
  const control = pickSide(field("control"));
  const rest = {
    control: inputs[control ?? "ours"].control,
    literal: pick(field("literal")),
    type: pick(field("type")),
  };
  if (ruled) return { ...rest, value: ruled.value };

  const values = field("value");
  const setters = SIDES.filter((side) => setsValue(row, name, side));
  const [setter] = setters;
  const isCovered = setter && chosen && !attempt.rulings.side(row, `link ${name}`);
  const isDropped = setter && values.base !== undefined && values[otherSide(setter)] === undefined;
  const value = setters.length === 2 ? mergeValues(values) : setter ? values[setter] : pick(values);
  if (isCovered || isDropped || (setter && value === undefined) || !control) disputeValue(attempt, row, name);
  return { ...rest, value: value ?? (value === null ? null : setter && values.ours) };
}

function isHeldAlike(one: Input, other: Input): boolean {
  return (
    sameJson(one.value, other.value) &&
    one.control === other.control &&
    one.literal === other.literal &&
    one.type === other.type
  );
}

/** Both sides' edits of one value, or undefined if they clash. */
export function mergeValues(values: Three<Json | undefined>): Json | undefined {
  const { base, ours, theirs } = values;
  if (typeof base === "string" && typeof ours === "string" && typeof theirs === "string")
    return mergeText({ base, ours, theirs });
  const side = pickSide(values);
  return side && values[side];
}

/** Notes a conflict about all that an input holds. */
export function disputeValue(attempt: Attempt, row: Row, name: string): void {
  const inputs = inputsAt(row, name);
  const [base, ours, theirs] = spellValues([inputs.base.value, inputs.ours.value, inputs.theirs.value], name);
  const spelt = { base, ours, theirs };
  const showsControl = inputs.ours.control !== inputs.theirs.control;
  const stances = three((version): Stance => {
    const { value, link, control } = inputs[version];
    if (link) return { summary: describeWire(attempt, wireInto(row.filled[version], name), version) };
    const summary =
      value === undefined ? "no such input" : `${spelt[version]}${showsControl && control ? ` (${control})` : ""}`;
    return { summary, value };
  });
  const editable =
    (!showsControl && SIDES.every((side) => stances[side].value !== undefined) && !familyOf(row, name)) || undefined;
  raise(attempt, { kind: "value", row, input: name, stances, editable }, (side, choice) =>
    typeof choice === "string"
      ? takeInput(attempt, row, name, side)
      : attempt.rulings.set(row, `value ${name}`, choice),
  );
}

function takeInput(attempt: Attempt, row: Row, name: string, side: Side): void {
  const { table, rulings } = attempt;
  for (const member of familyOf(row, name) ?? [name]) {
    rulings.set(row, `value ${member}`, side);
    rulings.set(row, `link ${member}`, side);
  }
  const hasSocket = (each: Side) => subgraphOf(row.filled[each].inside)?.inputs.some((input) => input.name === name);
  const { inside } = row.filled[side];
  if (inside && hasSocket("ours") !== hasSocket("theirs")) followInput(attempt, table.rowOf(inside), name, side);
}

/** A dynamic combo's inputs come with its choice, so where the sides chose differently they are settled together. */
function familyOf(row: Row, name: string): string[] | undefined {
  const names = inputNames(row);
  const selector = names
    .filter((each) => name === each || name.startsWith(`${each}.`))
    .sort((a, b) => a.length - b.length)
    .find((each) => !sameJson(inputsAt(row, each).ours.value, inputsAt(row, each).theirs.value));
  const family = names.filter((each) => each === selector || each.startsWith(`${selector}.`));
  return selector !== undefined && family.length > 1 ? family : undefined;
}
