import { type Canvas, HEIGHT, type Point } from "./canvas.ts";
import { landColor, mix } from "./palettes.ts";

/** The height of the land at each x. */
export type Profile = (x: number) => number;

/** Rolling land around a height. */
export function rolling({ random }: Canvas, base: number, swell: number): Profile {
  const waves = [1, 2.3].map((rate) => ({
    rate: rate / random.between(150, 240),
    phase: random.between(0, 7),
    size: swell / rate ** 1.5,
  }));
  return (x) => waves.reduce((y, { rate, phase, size }) => y + Math.sin(x * rate + phase) * size, base);
}

/** Sharp peaks that rise from a height. */
export function jagged({ random }: Canvas, base: number, rise: number): Profile {
  const octaves = [1, 2.6, 6.1, 15].map((rate) => ({
    span: random.between(190, 250) / rate,
    shift: random.between(1, 9),
    heights: Array.from(
      { length: 64 },
      (_, at) => (at % 2 ? random.between(0.5, 1) : random.between(0, 0.35)) / rate ** 1.15,
    ),
  }));
  return (x) =>
    octaves.reduce((y, { span, shift, heights }) => {
      const place = x / span + shift;
      const [left = 0, right = 0] = [0, 1].map((step) => heights[(Math.floor(place) + step) % heights.length]);
      return y - (left + (right - left) * (place % 1)) * rise * 0.8;
    }, base);
}

/** Fills the land under a profile, fading into mist, and returns its outline. */
export function paintRidge(canvas: Canvas, profile: Profile, depth: number): Point[] {
  const { palette, width } = canvas;
  const outline = Array.from({ length: Math.ceil(width / 4) + 3 }, (_, at): Point => [at * 4 - 4, profile(at * 4 - 4)]);
  const heights = outline.map(([, y]) => y);
  const color = landColor(palette, depth);
  const mist = mix(color, palette.sky[2], 0.55 * (1 - depth));
  const fill = canvas.fade(Math.min(...heights), Math.max(...heights) + 90, [color, mist]);
  canvas.polygon([...outline, [width + 8, HEIGHT + 8], [-8, HEIGHT + 8]], fill);
  return outline;
}

/** Shades the side of each summit that faces away from the sun. */
export function paintShadows(canvas: Canvas, outline: Point[], { sunX, depth }: { sunX: number; depth: number }): void {
  const { palette, random } = canvas;
  const shade = landColor(palette, Math.min(1, depth + 0.45));
  outline.forEach(([x, y], at) => {
    if (outline.slice(Math.max(0, at - 28), at + 28).some(([, other]) => other < y)) return;
    const slope = x < sunX ? outline.slice(Math.max(0, at - 55), at + 1).reverse() : outline.slice(at, at + 55);
    const lowest = Math.max(...slope.map(([, height]) => height));
    const flank = slope.slice(0, slope.findIndex(([, height]) => height === lowest) + 1);
    const away = x < sunX ? -1 : 1;
    const drop = lowest - y + 60;
    const spine = [1, 0.72, 0.48, 0.22].map(
      (share, bend): Point => [x + away * share * (bend % 2 ? 42 : -12) * random.between(0.5, 1.3), y + drop * share],
    );
    const foot: Point = [(flank.at(-1)?.[0] ?? x) + away * 30, y + drop];
    canvas.polygon([...flank, foot, ...spine], canvas.fade(y, y + drop, [shade, `${shade}00`]), 0.42);
  });
}

/** Stands a pine on a point. */
export function paintPine(canvas: Canvas, [x, y]: Point, { height, fill }: { height: number; fill: string }): void {
  const tiers = height > 90 ? 8 : 4;
  const side = (direction: number) =>
    Array.from({ length: tiers }, (_, tier): Point[] => {
      const share = (tier + 1) / tiers;
      const reach = direction * height * 0.2 * share ** 0.85 * canvas.random.between(0.85, 1.15);
      const level = y - height * (1 - share * 0.88);
      return [
        [x + reach, level],
        [x + reach * (tier === tiers - 1 ? 0.1 : 0.45), level - height * 0.02],
      ];
    }).flat();
  const foot = y + height * 0.2;
  canvas.polygon(
    [[x, y - height], ...side(1), [x + height * 0.02, foot], [x - height * 0.02, foot], ...side(-1).reverse()],
    fill,
  );
}
