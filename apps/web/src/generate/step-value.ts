import { checkValue, type Param } from "@gesso/templates";

/** A number field's text one step up or down, within the parameter's range. What is not a number becomes the default. */
export function stepValue(param: Param, text: string, by: 1 | -1): string {
  const { min, max, ...unbounded } = param;
  const checked = checkValue(unbounded, text);
  if (!("value" in checked)) return String(param.default ?? 0);
  const next =
    param.type === "int"
      ? BigInt(checked.value) + BigInt(by * Math.ceil(param.step ?? 1))
      : Number((Number(checked.value) + by * (param.step ?? 0.1)).toFixed(10));
  if (min !== undefined && next < min) return String(min);
  return String(max !== undefined && next > max ? max : next);
}
