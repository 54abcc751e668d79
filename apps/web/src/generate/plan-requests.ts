import { findPromptParam, type Inputs, type Param, type Template } from "@gesso/templates";
import { drawSeed, type Edits, fieldValue, readForm, swapPreset } from "./form-values.ts";

/** What is to be told apart: some models of one parameter or, with none named, some presets. No preset is the empty name. */
export interface Comparison {
  param?: string;
  names: string[];
}

/** A form as it stands, and what is to be made of it. */
export interface Order {
  edits: Edits;
  preset: string | undefined;
  /** A number of variations, or a comparison. */
  make: number | Comparison;
}

type Form = Pick<Template, "params" | "presets" | "policy">;
type Filled = Pick<Order, "edits" | "preset">;

/** The inputs and preset of each run that an order takes, and a sentence for each field that cannot be taken. */
export function planRequests(template: Form, order: Order, draw: () => number) {
  const { make } = order;
  const forms =
    typeof make === "number"
      ? Array.from({ length: make }, (_, index) => vary(template, order, index))
      : compare(template, { ...order, edits: settle(template, order.edits, draw) }, make);
  const read = forms.map((form) => readRequest(template, form, draw));
  return { requests: read.map(({ request }) => request), errors: new Map(read.flatMap(({ errors }) => [...errors])) };
}

/** A locked seed counts up, or every variation would be the same picture. */
function vary({ params }: Form, { edits, preset }: Filled, index: number): Filled {
  const counted = params.flatMap((param) => {
    const text = param.type === "seed" && index > 0 ? fieldValue(param, edits)?.trim() : undefined;
    return text && /^-?\d+$/.test(text) ? [[param.name, countUp(param, BigInt(text), BigInt(index))] as const] : [];
  });
  return { preset, edits: new Map([...edits, ...counted]) };
}

function countUp({ min = 0, max = 2n ** 64n - 1n }: Param, seed: bigint, by: bigint): string {
  const [low, high] = [min, max].map((end) => BigInt(typeof end === "number" ? Math.trunc(end) : end)) as [
    bigint,
    bigint,
  ];
  return String(seed <= high && seed + by > high ? low + ((seed + by - low) % (high - low + 1n)) : seed + by);
}

/** Draws each unlocked seed once, for all the runs of a comparison. */
function settle({ params }: Form, edits: Edits, draw: () => number): Edits {
  const unlocked = params.filter((param) => fieldValue(param, edits) === null);
  return new Map([...edits, ...unlocked.map((param) => [param.name, drawSeed(param, draw)] as const)]);
}

function compare(template: Form, { edits, preset }: Filled, { param, names }: Comparison): Filled[] {
  if (param !== undefined) return names.map((name) => ({ preset, edits: new Map(edits).set(param, name) }));
  const prompt = findPromptParam(template);
  const held = template.params
    .filter((each) => each === prompt || each.type === "seed")
    .map((each) => [each.name, fieldValue(each, edits)] as const);
  return names.map((to) => ({
    preset: to || undefined,
    edits: new Map([...swapPreset(edits, template.presets, { from: preset, to }), ...held]),
  }));
}

function readRequest(template: Form, { edits, preset }: Filled, draw: () => number) {
  const ofPreset: Inputs = template.presets.find(({ name }) => name === preset)?.values ?? {};
  // The server tries new seeds only in place of one that it drew. But it would fill a gap with a default, if there is one.
  const isLeftOut = (param: Param) =>
    fieldValue(param, edits) === null && param.default === undefined && !Object.hasOwn(ofPreset, param.name);
  const { inputs, errors } = readForm(
    template.params.filter((param) => !isLeftOut(param)),
    edits,
    draw,
  );
  // A prompt that the policy refuses is sent all the same, so that the server logs it.
  return { request: { inputs, preset }, errors };
}
