import type { Size } from "../nodes/output-size.ts";
import type { Theme } from "../nodes/value.ts";
import { Canvas, HEIGHT } from "./canvas.ts";
import { choosePalette, mix } from "./palettes.ts";
import { Random } from "./random.ts";

/** A small walker on white as SVG, for a prompt that asks for a sprite. The seed dresses it, and the text moves its limbs. */
export function drawFigure({ digest, words, seed = "" }: Theme, { width, height }: Size): string {
  const [look, pose] = [new Random(seed), new Random(digest)];
  const canvas = new Canvas(HEIGHT, choosePalette(words, look), look);
  const { sky, land } = canvas.palette;
  const [cloak, dark, skin] = [sky[0], land[2], look.pick(["#f2c29b", "#c98e63", "#8a5a3c"])];
  const stride = (/\btogether\b/i.test(words) ? 6 : pose.between(24, 34)) * (/\bright\b/i.test(words) ? -1 : 1);
  const limb = (top: number, length: number, angle: number, fill: string) => {
    const transform = `rotate(${Math.round(angle)} 500 ${top + 30})`;
    canvas.add("rect", { x: 462, y: top, width: 76, height: length, rx: 38, fill, transform });
  };

  limb(420, 220, stride, mix(skin, dark, 0.35));
  limb(610, 270, -stride, dark);
  limb(610, 270, stride, land[1]);
  canvas.add("path", { d: "M430 390H570L610 680H370Z", fill: cloak, stroke: cloak, "stroke-width": 30 });
  canvas.add("rect", { x: 372, y: 590, width: 238, height: 34, fill: sky[1] });
  limb(420, 220, -stride, skin);
  canvas.add("circle", { cx: 505, cy: 275, r: 120, fill: skin });
  canvas.add("path", { d: "M375 330V260A130 130 0 0 1 635 245H480L450 330Z", fill: land[1] });
  canvas.add("path", { d: `M490 140Q${look.between(340, 420).toFixed()} 60 330 200Q420 150 490 170Z`, fill: sky[1] });
  canvas.add("rect", { x: 560, y: 268, width: 24, height: 44, rx: 10, fill: dark });
  const frame = `width="${width}" height="${height}" viewBox="0 0 ${HEIGHT} ${HEIGHT}"`;
  const backdrop = `<rect x="-1e5" y="-1e5" width="2e5" height="2e5" fill="#fff"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>${backdrop}${canvas}</svg>`;
}
