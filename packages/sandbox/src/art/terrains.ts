import { type Canvas, HEIGHT, type Point } from "./canvas.ts";
import { landColor, mix } from "./palettes.ts";
import type { Random } from "./random.ts";
import { jagged, type Profile, paintPine, paintRidge, paintShadows, rolling } from "./ridges.ts";

interface View {
  horizon: number;
  sunX: number;
}

type Terrain = (canvas: Canvas, view: View) => void;

const TERRAINS: [[Terrain, RegExp], ...[Terrain, RegExp][]] = [
  [peaks, /\b(mountains?|peaks?|alpine|cliffs?|snow\w*)\b/i],
  [lake, /\b(lake|sea|ocean|water|river|coast|island|lighthouse|boat|harbou?r)\b/i],
  [woods, /\b(forest|trees?|woods?|pines?|hills?|valley)\b/i],
  [dunes, /\b(desert|sand|dunes?)\b/i],
];

/** The kind of land that the words ask for, or any. */
export function chooseTerrain(words: string, random: Random): Terrain {
  const [first, ...rest] = TERRAINS.filter(([, subject]) => subject.test(words));
  return random.pick(first ? [first, ...rest] : TERRAINS)[0];
}

function peaks(canvas: Canvas, { horizon, sunX }: View): void {
  for (const [layer, depth] of [0.05, 0.28, 0.52, 0.76].entries()) {
    const profile = jagged(canvas, horizon + 30 + layer * 88, 250 - layer * 42);
    paintShadows(canvas, paintRidge(canvas, profile, depth), { sunX, depth });
  }
  foreground(canvas, sunX);
}

function woods(canvas: Canvas, { horizon, sunX }: View): void {
  paintShadows(canvas, paintRidge(canvas, jagged(canvas, horizon, 190), 0), { sunX, depth: 0 });
  for (const [layer, depth] of [0.22, 0.45, 0.7].entries()) {
    const profile = rolling(canvas, horizon + 40 + layer * 95, 34);
    const thickness = rolling(canvas, 0.6, 0.6);
    const height = 30 + layer * 20;
    for (let x = 0; x < canvas.width; x += height * canvas.random.between(0.14, 0.36)) {
      if (!canvas.random.chance(thickness(x * 2))) continue;
      paintPine(canvas, [x, profile(x) + height * 0.22], {
        height: height * canvas.random.between(0.65, 1.25),
        fill: landColor(canvas.palette, depth),
      });
    }
    paintRidge(canvas, profile, depth);
  }
  foreground(canvas, sunX);
}

function lake(canvas: Canvas, { horizon, sunX }: View): void {
  const { palette, random, width } = canvas;
  const shore = horizon + 40;
  const valley =
    (profile: Profile): Profile =>
    (x) =>
      shore - (shore - profile(x)) * Math.min(1, (Math.abs(x - sunX) / 380) ** 1.4);
  const profiles = [
    jagged(canvas, shore - 20, 240),
    valley(jagged(canvas, shore - 30, 170)),
    valley(rolling(canvas, shore - 46, 20)),
  ];
  const outlines = profiles.map((profile, layer) => {
    const outline = paintRidge(canvas, profile, layer * 0.3);
    if (layer < 2) paintShadows(canvas, outline, { sunX, depth: layer * 0.3 });
    return outline;
  });
  const water = canvas.fade(shore, HEIGHT, [palette.sky[2], palette.sky[1], mix(palette.sky[0], palette.land[1], 0.4)]);
  canvas.add("rect", { x: -10, y: shore, width: width + 20, height: HEIGHT, fill: water });
  outlines.forEach((outline, layer) => {
    const mirrored = outline.map(([x, y]): Point => [x, shore + (shore - y) * 0.8]);
    canvas.polygon([...mirrored, [width + 8, shore], [-8, shore]], landColor(palette, layer * 0.3), 0.42);
  });
  for (let y = shore + 6; y < HEIGHT; y += 7 + (y - shore) / 14) {
    const near = (y - shore) / (HEIGHT - shore);
    const glint = { cy: y, ry: 1.2 + near * 2.2, fill: palette.sun };
    canvas.add("ellipse", {
      ...glint,
      cx: sunX + random.between(-22, 22),
      rx: random.between(18, 60 + near * 70),
      opacity: 0.8 - near * 0.65,
    });
    canvas.add("ellipse", { ...glint, cx: random.between(0, width), rx: random.between(30, 110), opacity: 0.13 });
  }
  boat(canvas, [sunX + (sunX < width / 2 ? 1 : -1) * random.between(110, 170), shore + random.between(90, 150)]);
}

function dunes(canvas: Canvas, { horizon, sunX }: View): void {
  const { palette, width, random } = canvas;
  const away = sunX < width / 2 ? 1 : -1;
  for (const [layer, depth] of [0, 0.16, 0.34, 0.54, 0.78].entries()) {
    const span = 150 + layer * 55;
    const phase = random.between(0, Math.PI);
    const ground = rolling(canvas, horizon + layer * 92, 16);
    const profile = (x: number) => ground(x) - (70 + layer * 16) * (1 - Math.abs(Math.sin(x / span + phase))) ** 1.15;
    paintRidge(canvas, profile, depth);
    const shade = landColor(palette, Math.min(1, depth + 0.36));
    for (let crest = -phase * span; crest < width + span * 2; crest += Math.PI * span) {
      const top = profile(crest);
      const drop = 170 + layer * 25;
      const shares = Array.from({ length: 41 }, (_, at) => at / 40);
      const flank = shares.map(
        (share): Point => [crest + away * share * span * 2, profile(crest + away * share * span * 2)],
      );
      const spine = shares.map(
        (share): Point => [
          crest + away * span * (0.3 * Math.sin(share * 6) * share ** 0.4 + share * 0.3),
          top + share * drop,
        ],
      );
      canvas.polygon([...flank, ...spine.reverse()], canvas.fade(top, top + drop, [shade, `${shade}00`]), 0.7);
    }
  }
}

function foreground(canvas: Canvas, sunX: number): void {
  const { palette, random, width } = canvas;
  const ground = rolling(canvas, HEIGHT - 55, 22);
  paintRidge(canvas, ground, 1);
  // Tall trees frame the side away from the sun.
  for (const [tree, height] of [330, 240, 175, 120].entries()) {
    const inset = 45 + tree * 62 + random.between(-14, 14);
    const x = sunX < width / 2 ? width - inset : inset;
    paintPine(canvas, [x, ground(x)], { height: height * random.between(0.85, 1.1), fill: palette.land[2] });
  }
}

function boat(canvas: Canvas, [x, y]: Point): void {
  const { palette } = canvas;
  const at = (points: Point[]) => points.map(([dx, dy]): Point => [x + dx, y + dy]);
  canvas.polygon(
    at([
      [-24, 9],
      [22, 9],
      [2, 62],
    ]),
    palette.land[2],
    0.16,
  );
  canvas.polygon(
    at([
      [-32, 0],
      [32, 0],
      [22, 10],
      [-24, 10],
    ]),
    palette.land[2],
  );
  canvas.polygon(
    at([
      [0, -82],
      [0, -4],
      [-29, -4],
    ]),
    palette.sun,
  );
  canvas.polygon(
    at([
      [3, -66],
      [26, -4],
      [3, -4],
    ]),
    palette.land[2],
    0.85,
  );
}
