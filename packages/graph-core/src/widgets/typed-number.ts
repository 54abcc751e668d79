import type { InputSpec } from "../catalog/catalog.ts";

/** What ComfyUI's number widget makes of a number that is put into it: it is rounded, and a fraction is kept in range. */
export function typedNumber(value: number, spec: InputSpec): number {
  if (spec.type === "FLOAT") return typedFraction(value, spec);
  const { step = 1, min = 0 } = spec;
  if (spec.type !== "INT" || !(step > 1)) return value;
  const offset = Number(min) % step;
  return Math.round((value - offset) / step) * step + offset;
}

function typedFraction(value: number, { step = 0.5, round, min = 0, max = 2048 }: InputSpec): number {
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  const unit = round || (decimals > 0 ? 10 ** -decimals : 0);
  if (!unit || !(decimals <= 100) || !Number.isFinite(value)) return value;
  const rounded = Number((Math.round(value / unit) * unit).toFixed(decimals));
  return Math.min(Math.max(rounded, Number(min)), Number(max));
}
