import { type Canvas, HEIGHT } from "./canvas.ts";
import { mix } from "./palettes.ts";

/** Paints the sky with its sun or moon, and returns how far across that is. */
export function paintSky(canvas: Canvas, horizon: number): number {
  const { width, palette, random } = canvas;
  const cx = width * random.between(0.28, 0.72);
  const cy = horizon - random.between(210, 330);
  const r = palette.night ? random.between(42, 64) : random.between(62, 105);
  canvas.add("rect", {
    x: -10,
    y: -10,
    width: width + 20,
    height: HEIGHT + 20,
    fill: canvas.fade(0, horizon - 60, palette.sky),
  });
  if (palette.night) paintStars(canvas, horizon);
  canvas.add("circle", { cx, cy, r: r * 5.5, fill: canvas.glow(palette.sun), opacity: palette.night ? 0.5 : 0.75 });
  for (const ring of [2.1, 1.5]) canvas.add("circle", { cx, cy, r: r * ring, fill: palette.sun, opacity: 0.08 });
  canvas.add("circle", { cx, cy, r, fill: palette.sun });
  paintClouds(canvas, horizon);
  if (!palette.night && random.chance(0.7)) paintBirds(canvas, cx < width / 2 ? width * 0.74 : width * 0.26, cy - 40);
  return cx;
}

function paintStars(canvas: Canvas, horizon: number): void {
  const { width, palette, random } = canvas;
  for (let star = 0; star < width / 6; star++) {
    const cy = random.between(0, horizon);
    const r = 0.7 + random.between(0, 1) ** 5 * 2;
    canvas.add("circle", {
      cx: random.between(0, width),
      cy,
      r,
      fill: palette.sun,
      opacity: (1 - cy / horizon) * random.between(0.4, 1),
    });
  }
}

function paintClouds(canvas: Canvas, horizon: number): void {
  const { width, palette, random } = canvas;
  const color = mix(palette.sky[2], "#ffffff", 0.45);
  const count = Math.round(2 + width / 450);
  for (let cloud = 0; cloud < count; cloud++) {
    const length = random.between(200, 380);
    const left = (width * (cloud + random.between(0, 1))) / count - length / 2;
    const base = random.between(130, horizon - 170);
    const puffs = [0.5, 1, 1.5, 0.9, 0.5].map((size) => size * random.between(0.7, 1.3));
    const total = puffs.reduce((sum, size) => sum + size, 0);
    const arcs = puffs.map((size, at) => {
      const run = (length * size) / total;
      const rise = length * ([-0.035, -0.04, 0, 0.04, 0.035][at] ?? 0);
      return `a${(run * 0.6).toFixed(1)} ${(run * 0.5).toFixed(1)} 0 0 1 ${run.toFixed(1)} ${rise.toFixed(1)}`;
    });
    const fill = canvas.fade(base - length * 0.16, base, [color, `${color}00`]);
    canvas.add("path", {
      d: `M${left.toFixed(1)} ${base.toFixed(1)}${arcs.join("")}z`,
      fill,
      opacity: palette.night ? 0.16 : 0.5,
    });
  }
}

function paintBirds(canvas: Canvas, x: number, y: number): void {
  const { palette, random } = canvas;
  for (let bird = 0; bird < 5; bird++) {
    const place = `translate(${(x + bird * 30 - 60 + random.between(-8, 8)).toFixed(1)} ${(y + random.between(-42, 42)).toFixed(1)})`;
    const transform = `${place} rotate(${random.between(-18, 18).toFixed(1)}) scale(${random.between(0.6, 1.1).toFixed(2)})`;
    canvas.add("path", {
      d: "M-13-3Q-5-8 0 0Q5-8 13-3Q5-4 0 3Q-5-4-13-3z",
      transform,
      fill: palette.land[2],
      opacity: 0.7,
    });
  }
}
