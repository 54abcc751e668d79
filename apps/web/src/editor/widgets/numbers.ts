import type { InputSpec, Json } from "@gesso/graph-core";
import { calculate } from "./calculate.ts";

type Numeric = number | bigint;

/** Whether a widget holds whole numbers. */
export function isWhole({ type, widgetType = type }: InputSpec): boolean {
  return widgetType === "INT";
}

/** How much one step changes a widget. */
export function stepOf(spec: InputSpec): number {
  const { step } = spec;
  return step !== undefined && step > 0 ? (isWhole(spec) ? Math.ceil(step) : step) : isWhole(spec) ? 1 : 0.1;
}

/** What a widget makes of a typed number or sum, such as `512*2`: within its limits, and whole ones on its step. */
export function readNumber(text: string, spec: InputSpec): Numeric | undefined {
  const typed = text.trim();
  if (isWhole(spec) && /^-?\d{1,40}$/.test(typed)) return fitted(BigInt(typed), spec);
  // Many keyboards have a comma for the decimal point. Before three digits it could also part thousands.
  const value = calculate(/^-?\d*,(?!\d{3}$)\d+$|^-?0,\d+$/.test(typed) ? typed.replace(",", ".") : typed);
  // A sum is worked out in floating point, so a very large one would be near and not exact.
  const isInexact = isWhole(spec) && Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER;
  return value === undefined || isInexact ? undefined : fitted(value, spec);
}

/** A value some steps up or down, within the widget's limits. What is not a number starts from the default. */
export function stepped(value: Json | undefined, steps: number, spec: InputSpec): Numeric {
  const from = [value, spec.default].find((each) => typeof each === "number" || typeof each === "bigint") ?? 0;
  if (isWhole(spec) && (typeof from === "bigint" || Number.isInteger(from)))
    return fitted(BigInt(from) + BigInt(steps) * BigInt(stepOf(spec)), spec);
  return fitted(Number(from) + steps * stepOf(spec), spec);
}

function fitted(value: Numeric, spec: InputSpec): Numeric {
  const { min, max } = spec;
  const bounded = min !== undefined && value < min ? min : max !== undefined && value > max ? max : value;
  if (!isWhole(spec)) return Number(Number(bounded).toPrecision(12));
  const exact = (each: Numeric) => (typeof each === "bigint" ? each : BigInt(Math.round(each)));
  const [whole, step, start] = [exact(bounded), BigInt(stepOf(spec)), exact(min ?? 0)];
  const past = (((whole - start) % step) + step) % step;
  const isNearerAbove = past * 2n >= step && (max === undefined || whole - past + step <= max);
  const snapped = whole - past + (isNearerAbove ? step : 0n);
  return Number.isSafeInteger(Number(snapped)) ? Number(snapped) : snapped;
}
