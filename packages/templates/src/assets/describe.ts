import type { Gate } from "./gate.ts";
import type { Export, Format, Frames, Step } from "./pipeline.ts";

/** What people call each gate. */
export const GATE_TITLES: Record<Gate["type"], string> = {
  colors: "Brand colours",
  sharpness: "Sharpness",
  text: "No text",
  likeness: "Likeness",
  size: "Size",
  transparency: "Transparency",
  "not-blank": "Not blank",
};

/** What people call each step. */
export const STEP_TITLES: Record<Step["type"], string> = {
  "remove-background": "Remove background",
  trim: "Trim",
  pad: "Pad",
  crop: "Crop",
  resize: "Resize",
  pixelate: "Pixel art",
  flatten: "Flatten",
};

/** What people call each export. */
export const EXPORT_TITLES: Record<Export["type"], string> = {
  android: "Android",
  ios: "iOS",
  web: "Web",
  unity: "Unity",
};

/** What people call each format. */
export const FORMAT_TITLES: Record<Format["type"], string> = { png: "PNG", webp: "WebP", jpeg: "JPEG", avif: "AVIF" };

/** A step, gate, format or export with its settings, as `Resize (width 512, fit cover)`. */
export function describePart<Type extends string>(
  { type, ...settings }: { type: Type },
  titles: Record<Type, string>,
): string {
  const listed = describeSettings(settings);
  return listed ? `${titles[type]} (${listed})` : titles[type];
}

/** Settings in a few words, as `fps 12, pack tight`. */
export function describeSettings(settings: Frames | object): string {
  return Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a === "width" ? -1 : b === "width" ? 1 : a < b ? -1 : 1))
    .map(([name, value]) => (value === true ? name : `${name} ${describeValue(value)}`))
    .join(", ");
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(describeValue).join(" / ");
  return typeof value === "object" && value !== null ? `(${describeSettings(value)})` : String(value);
}
