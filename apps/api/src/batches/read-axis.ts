import type { Param } from "@gesso/templates";
import { GessoError } from "../errors.ts";
import { takesNumber } from "./csv/read-cell.ts";

const DECIMAL = String.raw`(-?\d{1,30}(?:\.\d{1,12})?)`;
const RANGE = new RegExp(String.raw`^${DECIMAL} *\.\. *${DECIMAL}(?: *: *${DECIMAL})?$`);

interface AxisOptions {
  /** Refuses a count of values before they are made. */
  requireRoom(count: number): void;
  drawSeed(param: Param): unknown;
}

/**
 * The values of one axis of a grid, from their short form: `euler, heun`, `10..30:5`, or `random:4` for seeds. Text has
 * commas of its own, so only line breaks part its values.
 */
export function readAxis(param: Param, text: string, { requireRoom, drawSeed }: AxisOptions): unknown[] {
  const items = text
    .split(param.type === "text" || (text.includes("\n") && !takesNumber(param)) ? "\n" : /[,\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
  let total = 0;
  const make = (count: number, valueAt: (index: number) => unknown) => {
    total += count;
    requireRoom(total);
    return Array.from({ length: count }, (_, index) => valueAt(index));
  };
  return items.flatMap((item) => {
    const random = param.type === "seed" && /^random(?: *: *(\d+))?$/i.exec(item);
    if (random) return make(Number(random[1] ?? 1), () => drawSeed(param));
    const range = takesNumber(param) && readRange(param, item);
    return range ? make(range.count, range.valueAt) : make(1, () => item);
  });
}

/** It counts in integers, so that 0.1..0.3:0.1 ends at 0.3 and a seed of any size is exact. */
function readRange({ name }: Param, item: string) {
  const [, from, to, by = "1"] = RANGE.exec(item) ?? [];
  if (/^\d+ *- *\d+$/.test(item)) {
    const message = `${name}: ${item} is no number. For a range, write ${item.replace(/ *- */, "..")}.`;
    throw GessoError.listing("invalid_inputs", [{ param: name, code: "invalid", message }]);
  }
  if (!from || !to) return undefined;
  const places = Math.max(...[from, to, by].map((text) => text.split(".")[1]?.length ?? 0));
  const scale = (text: string) => {
    const [whole, fraction = ""] = text.split(".");
    return BigInt(`${whole}${fraction.padEnd(places, "0")}`);
  };
  const [first, last, size] = [scale(from), scale(to), scale(by.replace("-", ""))];
  if (size === 0n) {
    const message = `${name}: the step of ${item} is 0. Write FROM..TO:STEP, such as 10..30:5.`;
    throw GessoError.listing("invalid_inputs", [{ param: name, code: "invalid", message }]);
  }
  const step = last < first ? -size : size;
  return {
    count: Number((last - first) / step) + 1,
    valueAt(index: number): string {
      const value = first + step * BigInt(index);
      return String(places === 0 ? value : Number(`${value}e-${places}`));
    },
  };
}
