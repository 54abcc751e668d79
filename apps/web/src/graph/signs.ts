import type { Point, Sign } from "./view.ts";

/** The colour of each sign, and the classes that give it to a text or a fill. */
export const SIGNS = {
  added: { color: "var(--color-good)", soft: "bg-good/12 text-good", solid: "bg-good text-ground" },
  removed: { color: "var(--color-bad)", soft: "bg-bad/12 text-bad", solid: "bg-bad text-ground" },
  changed: { color: "var(--color-mark)", soft: "bg-mark/18 text-warn", solid: "bg-mark text-on-mark" },
} satisfies Record<Sign, unknown>;

/** A plus, a minus or a tilde around a point, as an SVG path to stroke. */
export function signPath(sign: Sign, { x, y }: Point, radius: number): string {
  if (sign === "changed")
    return `M${x - radius} ${y + radius / 4}c${[0.7, -1.6, 1.3, 1.1, 2, -0.5].map((part) => part * radius).join(" ")}`;
  const bar = `M${x - radius} ${y}h${2 * radius}`;
  return sign === "added" ? `${bar}M${x} ${y - radius}v${2 * radius}` : bar;
}
