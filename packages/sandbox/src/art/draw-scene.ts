import type { Size } from "../nodes/output-size.ts";
import type { Theme } from "../nodes/value.ts";
import { Canvas, HEIGHT } from "./canvas.ts";
import { paintSky } from "./paint-sky.ts";
import { choosePalette } from "./palettes.ts";
import { Random } from "./random.ts";
import { chooseTerrain } from "./terrains.ts";

/** A layered landscape as SVG. It depends only on the theme and the proportions, and uses no fonts. */
export function drawScene({ digest, words }: Theme, { width, height }: Size): string {
  const random = new Random(digest);
  const aspect = Math.min(4, Math.max(0.4, width / height));
  const canvas = new Canvas(Math.round(HEIGHT * aspect), choosePalette(words, random), random);
  const paintTerrain = chooseTerrain(words, random);
  const horizon = random.between(560, 640);
  paintTerrain(canvas, { horizon, sunX: paintSky(canvas, horizon) });
  const frame = `width="${width}" height="${height}" viewBox="0 0 ${canvas.width} ${HEIGHT}" preserveAspectRatio="xMidYMid slice"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>${canvas}</svg>`;
}
