import type { Random } from "./random.ts";

/** The colours of one time of day. */
export interface Palette {
  /** From the zenith to the horizon. */
  sky: [string, string, string];
  sun: string;
  /** From the farthest ridge to the nearest. */
  land: [string, string, string];
  night?: boolean;
  /** The words in a prompt that ask for it. */
  mood: RegExp;
}

const WARM = /\b(dusk|sunset|evening|fire|lava|ember|autumn|red|orange|golden)\b/i;
const SOFT = /\b(dawn|sunrise|morning|spring|blossom|pink|pastel)\b/i;
const DARK = /\b(night|moon\w*|stars?|starry|space|galaxy|dark|neon)\b/i;
const GREEN = /\b(forest|jungle|green|meadow|moss\w*|emerald)\b/i;
const COLD = /\b(snow\w*|ice|icy|winter|frost\w*|arctic|blue)\b/i;
const DRY = /\b(desert|sand|dunes?|canyon|summer|yellow)\b/i;

const PALETTES: [Palette, ...Palette[]] = [
  { sky: ["#3b2a6b", "#d8607f", "#ffc48a"], sun: "#fff1c9", land: ["#d9778a", "#73407f", "#1f1740"], mood: WARM },
  { sky: ["#b83b4e", "#f2794f", "#ffd78a"], sun: "#fff6d6", land: ["#f0935c", "#a8384b", "#34142f"], mood: WARM },
  { sky: ["#1d4e6b", "#7fa5a3", "#ffcf96"], sun: "#fff3d1", land: ["#d99a84", "#4f627c", "#13243b"], mood: WARM },
  { sky: ["#8aa4dd", "#eebbd0", "#ffe8cf"], sun: "#fffaf0", land: ["#dcb0cd", "#8479b8", "#2c3066"], mood: SOFT },
  { sky: ["#5fb0c4", "#c4e0d6", "#ffe0c2"], sun: "#ff8f70", land: ["#efb7a8", "#62899e", "#1b3a55"], mood: SOFT },
  {
    sky: ["#090f2e", "#233a7a", "#6f8fcb"],
    sun: "#f3f1dc",
    land: ["#5170b0", "#263a75", "#080d26"],
    mood: DARK,
    night: true,
  },
  {
    sky: ["#140b33", "#51237a", "#e0679b"],
    sun: "#ffe3ee",
    land: ["#9a4694", "#43206e", "#0f0828"],
    mood: DARK,
    night: true,
  },
  {
    sky: ["#061a2b", "#0f5261", "#63c7ae"],
    sun: "#eafff2",
    land: ["#3a9a94", "#155262", "#04141f"],
    mood: DARK,
    night: true,
  },
  { sky: ["#5aa9a6", "#b7dbbf", "#fbf3c8"], sun: "#fffdf0", land: ["#a3cba9", "#3f8a7b", "#0d3238"], mood: GREEN },
  { sky: ["#e9a46a", "#f7d596", "#fdf1cb"], sun: "#fffdf3", land: ["#c3c78e", "#55876b", "#14333a"], mood: GREEN },
  { sky: ["#3f78bd", "#9cc7ea", "#eef7fb"], sun: "#ffffff", land: ["#b4d3ec", "#5585bd", "#152c57"], mood: COLD },
  { sky: ["#2f8d9b", "#a3d0c2", "#ffe9b8"], sun: "#fffbea", land: ["#f6c283", "#d9744a", "#5e2433"], mood: DRY },
];

/** A palette that suits the words, or any if they ask for none. */
export function choosePalette(words: string, random: Random): Palette {
  const [first, ...rest] = PALETTES.filter(({ mood }) => mood.test(words));
  return random.pick(first ? [first, ...rest] : PALETTES);
}

/** The colour part of the way from one to another. */
export function mix(from: string, to: string, share: number): string {
  const channel = (color: string, at: number) => Number.parseInt(color.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** The colour of land at a depth from 0, the farthest, to 1. */
export function landColor({ land: [far, middle, near] }: Palette, depth: number): string {
  return depth < 0.5 ? mix(far, middle, depth * 2) : mix(middle, near, depth * 2 - 1);
}
