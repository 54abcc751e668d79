import type { Picture } from "../order.ts";
import { HAZE } from "../pixels/has-clear-border.ts";
import type { Finding, GateOf } from "./finding.ts";
import { percent } from "./percent.ts";

/** More than a few stray pixels, and less than an icon's rounded corners. */
const LEAST_CLEAR = 0.01;

/** The `transparency` gate: the share of pixels that are clear, or that are wholly opaque. */
export function checkTransparency({ data, width, height }: Picture, { expect }: GateOf<"transparency">): Finding {
  let [clear, opaque] = [0, 0];
  for (let at = 3; at < data.length; at += 4) {
    if ((data[at] ?? 0) <= HAZE) clear++;
    else if (data[at] === 255) opaque++;
  }
  const alphaAt = (x: number, y: number) => data[(y * width + x) * 4 + 3] ?? 0;
  if (expect === "opaque") {
    const value = opaque / (width * height);
    const summary = `${percent(value)} of its pixels are wholly opaque, and all must be.`;
    return { passed: value === 1, value, limit: 1, summary, mark: () => (x, y) => alphaAt(x, y) < 255 };
  }
  const value = clear / (width * height);
  const rim = Math.ceil(Math.min(width, height) / 10);
  return {
    passed: value >= LEAST_CLEAR,
    value,
    limit: LEAST_CLEAR,
    summary: `${percent(value)} of its pixels are transparent, and at least ${percent(LEAST_CLEAR)} must be.`,
    mark: () => (x, y) => Math.min(x, y, width - 1 - x, height - 1 - y) < rim && alphaAt(x, y) > HAZE,
  };
}
