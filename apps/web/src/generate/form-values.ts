import { checkValue, type Inputs, type Param, resolveInputs, takesFile, type Value } from "@gesso/templates";

/** What one field holds. It is text, so that a seed of any size stays exact. Null is a random seed. */
export type FieldValue = string | null;

/** The fields that differ from their defaults, by parameter name. */
export type Edits = ReadonlyMap<string, FieldValue>;

/** The edits that set some values, such as a preset's or an earlier run's. */
export function editsFrom(values: Record<string, Value>): Edits {
  return new Map(Object.entries(values).map(([name, value]) => [name, String(value)]));
}

/** The edits with one preset's values taken out, and another's put in. */
export function swapPreset(
  edits: Edits,
  presets: { name: string; values: Record<string, Value> }[],
  { from, to }: { from?: string; to?: string },
): Edits {
  const valuesOf = (name?: string) => presets.find((preset) => preset.name === name)?.values ?? {};
  return new Map([
    ...[...edits].filter(([param]) => !Object.hasOwn(valuesOf(from), param)),
    ...editsFrom(valuesOf(to)),
  ]);
}

/** What a parameter's field shows. */
export function fieldValue(param: Param, edits: Edits): FieldValue {
  const edited = edits.get(param.name);
  if (edited !== undefined) return edited;
  if (param.default !== undefined) return String(param.default);
  if (param.type === "seed") return null;
  return param.type === "bool" ? "false" : "";
}

/** A seed within a parameter's range. `draw` gives a whole number below `SEED_SPAN`. */
export function drawSeed({ default: _fixed, ...param }: Param, draw: () => number): string {
  return String(resolveInputs({ params: [param] }, { given: {}, drawSeed: draw }).inputs[param.name]);
}

/** The inputs of a run, and a sentence for each field that cannot be taken. */
export function readForm(params: Param[], edits: Edits, draw: () => number) {
  const inputs: Inputs = {};
  const errors = new Map<string, string>();
  for (const param of params) {
    const text = fieldValue(param, edits) ?? drawSeed(param, draw);
    const checked = checkValue(param, text);
    if ("value" in checked) inputs[param.name] = checked.value;
    else errors.set(param.name, text === "" ? askFor(param) : `It ${checked.problem}.`);
  }
  return { inputs, errors };
}

function askFor(param: Param): string {
  if (takesFile(param)) return param.type === "file" ? "Choose a file." : "Choose a picture.";
  return param.type === "choice" || param.type === "model" ? "Choose one." : "Enter a number.";
}
