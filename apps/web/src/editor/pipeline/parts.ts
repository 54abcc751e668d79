import type { Json } from "@gesso/graph-core";
import type { Export, Format, Gate, Step } from "@gesso/templates";
import { COLOR, COLORS, LINES, NUMBER, PERCENT, pair, type Setting, type Spelling, scaled } from "./setting.ts";

/** A kind of step, gate or export: what it is for, how a new one starts, and its fields. */
export interface Kind<Part> {
  hint: string;
  /** Undefined where a picture must be chosen first. */
  fresh: Part | undefined;
  settings: Setting[];
}

/** Every kind of one part. */
export type Kinds<Part extends { type: string }> = { [Type in Part["type"]]: Kind<Extract<Part, { type: Type }>> };

const text = (key: string, label: string, spelling: Spelling, placeholder?: string): Setting => ({
  kind: "text",
  key,
  label,
  spelling,
  placeholder,
  swatches: spelling === COLOR || spelling === COLORS,
  ...((spelling === COLORS || spelling === LINES) && { multiline: true, span: 6 }),
});
const tick = (key: string, label: string, usual = false): Setting => ({ kind: "tick", key, label, usual });
const choice = (key: string, label: string, choices: Record<string, Json | undefined>): Setting => ({
  kind: "choice",
  key,
  label,
  choices: Object.entries(choices),
});
const third = (setting: Setting): Setting => ({ ...setting, span: 2 });
const sides = [third(text("width", "Width", NUMBER, "Any")), third(text("height", "Height", NUMBER, "Any"))];
const [PNG, WEBP, JPEG, AVIF] = [{ type: "png" }, { type: "webp" }, { type: "jpeg" }, { type: "avif" }];
const [FOOT, MIDDLE, CORNER] = [
  { x: 0.5, y: 1 },
  { x: 0.5, y: 0.5 },
  { x: 0, y: 0 },
];

/** The steps. */
export const STEPS: Kinds<Step> = {
  "remove-background": {
    hint: "A flat backdrop, from the edges inward",
    fresh: { type: "remove-background" },
    settings: [text("color", "Backdrop", COLOR, "From the border"), text("tolerance", "Tolerance (ΔE)", NUMBER, "10")],
  },
  trim: { hint: "Cut away an empty border", fresh: { type: "trim" }, settings: [] },
  pad: {
    hint: "Add a margin",
    fresh: { type: "pad", share: 0.1 },
    settings: [
      third(text("pixels", "Pixels", NUMBER, "0")),
      third(text("share", "Percent", PERCENT, "0")),
      third(text("color", "Colour", COLOR, "Clear")),
      tick("square", "Make it square first"),
    ],
  },
  crop: {
    hint: "The middle, in a shape",
    fresh: { type: "crop", aspect: [1, 1] },
    settings: [text("aspect", "Shape", pair(":"), "16:9")],
  },
  resize: {
    hint: "Lanczos, lightly sharpened when it shrinks",
    fresh: { type: "resize", width: 512 },
    settings: [...sides, third(choice("fit", "Fit", { Cover: undefined, Contain: "contain", Inside: "inside" }))],
  },
  pixelate: {
    hint: "Hard pixels and few colours",
    fresh: { type: "pixelate", size: 64 },
    settings: [
      text("size", "Longer side", NUMBER),
      text("colors", "Colours", NUMBER, "32"),
      text("palette", "Fixed palette", COLORS, "Chosen from the picture"),
    ],
  },
  flatten: {
    hint: "Lay it on a colour",
    fresh: { type: "flatten", color: "#ffffff" },
    settings: [text("color", "Colour", COLOR)],
  },
};

/** The fields of a sprite sheet. */
export const FRAMES: Setting[] = [
  { ...text("poses", "Poses", LINES, "One on each line"), help: "Each is added to the prompt, and all share a seed." },
  text("grid", "Slice each picture", pair("x", ["columns", "rows"]), "Columns x rows"),
  choice("pivot", "Pivot", { Foot: undefined, Middle: MIDDLE, "Top left": CORNER }),
  third(text("fps", "Frames a second", NUMBER, "8")),
  third(text("padding", "Padding", NUMBER, "2")),
  third(text("extrude", "Extrusion", NUMBER, "1")),
  choice("pack", "Packing", { Grid: undefined, Tight: "tight" }),
  choice("animations", "Animation", { WebP: undefined, GIF: ["gif"], "WebP and GIF": ["webp", "gif"], None: [] }),
  { ...tick("align", "Align on the pivot", true), span: 3 },
  { ...tick("loop", "Loop", true), span: 3 },
];

/** The fields of each format. */
export const FORMATS: Record<Format["type"], Setting[]> = {
  png: [],
  webp: [text("quality", "Quality", NUMBER, "85"), tick("lossless", "Lossless")],
  jpeg: [text("quality", "Quality", NUMBER, "90"), text("matte", "Matte", COLOR, "#ffffff")],
  avif: [text("quality", "Quality", NUMBER, "60")],
};

/** Whether files say where they came from. */
export const METADATA = choice("metadata", "Metadata", { Embedded: undefined, Stripped: "strip" });

/** How often a rejected run is tried again. */
export const RETRIES: Setting = {
  ...choice("retries", "When a gate fails", {
    "Reject the run": undefined,
    "Try 1 new seed first": 1,
    ...Object.fromEntries([2, 3, 4, 5].map((count) => [`Try ${count} new seeds first`, count])),
  }),
  span: 6,
};

/** The exports. */
export const EXPORTS: Kinds<Export> = {
  android: {
    hint: "Six densities",
    fresh: { type: "android" },
    settings: [
      third(text("size", "Size at mdpi", NUMBER, "A quarter")),
      third(choice("folder", "Folders", { drawable: undefined, mipmap: "mipmap" })),
      third(choice("format", "Format", { Same: undefined, PNG, WebP: WEBP, JPEG })),
    ],
  },
  ios: {
    hint: "An asset catalog",
    fresh: { type: "ios" },
    settings: [text("size", "Size at 1x", NUMBER, "A third"), tick("appIcon", "It is the app's icon")],
  },
  web: {
    hint: "1x, 2x and 3x",
    fresh: { type: "web" },
    settings: [
      text("size", "Size at 1x", NUMBER, "A third"),
      choice("formats", "Formats", {
        Same: undefined,
        "WebP, PNG": [WEBP, PNG],
        "WebP, JPEG": [WEBP, JPEG],
        "AVIF, WebP, PNG": [AVIF, WEBP, PNG],
        "AVIF, WebP, JPEG": [AVIF, WEBP, JPEG],
      }),
    ],
  },
  unity: {
    hint: "A folder and a .unitypackage",
    fresh: { type: "unity" },
    settings: [
      third(text("pixelsPerUnit", "Pixels per unit", NUMBER, "100")),
      third(choice("filter", "Filter", { Automatic: undefined, Point: "point", Bilinear: "bilinear" })),
      third(choice("pivot", "Pivot", { Default: undefined, Middle: MIDDLE, Foot: FOOT, "Top left": CORNER })),
    ],
  },
};

/** The gates. */
export const GATES: Kinds<Gate> = {
  colors: {
    hint: "Nearly every pixel is near a palette",
    fresh: { type: "colors", palette: ["#ffffff", "#000000"] },
    settings: [
      text("palette", "Palette", COLORS),
      text("distance", "Distance (ΔE)", NUMBER, "10"),
      text("share", "Percent of pixels", PERCENT, "95"),
    ],
  },
  sharpness: {
    hint: "It is not blurred",
    fresh: { type: "sharpness" },
    settings: [text("min", "Minimum", NUMBER, "100")],
  },
  text: {
    hint: "No words, as read by OCR",
    fresh: { type: "text" },
    settings: [text("allowed", "Allowed words", LINES, "None")],
  },
  likeness: {
    hint: "It resembles an approved picture",
    fresh: undefined,
    settings: [
      { kind: "picture", key: "reference", label: "Reference" },
      text("min", "Minimum, in percent", PERCENT, "70"),
    ],
  },
  size: {
    hint: "Its sides, or its file",
    fresh: { type: "size", maxBytes: 1_000_000 },
    settings: [...sides, third(text("maxBytes", "Max. file kB", scaled(1000), "Any"))],
  },
  transparency: {
    hint: "It is cut out, or it is not",
    fresh: { type: "transparency", expect: "transparent" },
    settings: [choice("expect", "It must be", { "Cut out": "transparent", Opaque: "opaque" })],
  },
  "not-blank": { hint: "There is something in it", fresh: { type: "not-blank" }, settings: [] },
};
