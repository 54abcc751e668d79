import type { InputSpec } from "../catalog/catalog.ts";
import type { Shape } from "../graph/shapes.ts";

/** The input that a bypassed node passes on to a consumer of this type, by ComfyUI's rules. */
export function bypassInput({ inputs, outputs }: Shape, output: number, wanted: string): InputSpec | undefined {
  if (wanted === "*" || wanted === "") return inputs[output] ?? inputs[0];
  const given = outputs[output]?.type ?? "*";
  const fits = (input: InputSpec) => connects(input.type, given) && connects(input.type, wanted);
  const opposite = inputs[output];
  if (opposite && fits(opposite)) return opposite;
  return inputs.find((input) => input.type === wanted) ?? inputs.find(fits);
}

function connects(one: string, other: string): boolean {
  const [these, those] = [one.toLowerCase().split(","), other.toLowerCase().split(",")];
  return [...these, ...those].some((type) => type === "*" || type === "") || these.some((type) => those.includes(type));
}
