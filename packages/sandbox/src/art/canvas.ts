import type { Palette } from "./palettes.ts";
import type { Random } from "./random.ts";

/** Every scene is this tall in its own units, so that it is the same picture at any resolution. */
export const HEIGHT = 1000;

/** `[x, y]`, with y downwards. */
export type Point = [number, number];

/** An SVG being painted from back to front. */
export class Canvas {
  readonly width: number;
  readonly palette: Palette;
  readonly random: Random;
  readonly #parts: string[] = [];

  constructor(width: number, palette: Palette, random: Random) {
    this.width = width;
    this.palette = palette;
    this.random = random;
  }

  add(tag: string, attributes: Record<string, string | number>, content = ""): void {
    const written = Object.entries(attributes).map(
      ([name, value]) => `${name}="${typeof value === "number" ? round(value) : value}"`,
    );
    this.#parts.push(`<${tag} ${written.join(" ")}>${content}</${tag}>`);
  }

  polygon(points: Point[], fill: string, opacity = 1): void {
    this.add("polygon", { points: points.map((point) => point.map(round).join(",")).join(" "), fill, opacity });
  }

  /** A fill that runs through these colours between two heights. */
  fade(top: number, bottom: number, colors: string[]): string {
    return this.#gradient(
      "linearGradient",
      { gradientUnits: "userSpaceOnUse", x1: 0, x2: 0, y1: top, y2: bottom },
      colors,
    );
  }

  /** A fill that dies away from the middle of its shape. */
  glow(color: string): string {
    return this.#gradient(
      "radialGradient",
      {},
      ["b0", "58", "26", "0c", "00"].map((alpha) => color + alpha),
    );
  }

  toString(): string {
    return this.#parts.join("");
  }

  #gradient(tag: string, attributes: Record<string, string | number>, colors: string[]): string {
    const id = `g${this.#parts.length}`;
    const stops = colors.map(
      (color, at) => `<stop offset="${round(at / (colors.length - 1))}" stop-color="${color}"/>`,
    );
    this.add(tag, { id, ...attributes }, stops.join(""));
    return `url(#${id})`;
  }
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}
