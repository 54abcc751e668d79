import type { Step } from "@gesso/templates";
import { parseHex } from "../color/parse-hex.ts";
import type { Picture } from "../order.ts";
import { flatten } from "../pixels/flatten.ts";
import { removeBackground } from "./background/remove-background.ts";
import { crop } from "./fit.ts";
import { pad } from "./pad.ts";
import { pixelate } from "./pixelate.ts";
import { resize } from "./resize.ts";
import { trim } from "./trim.ts";

const NO_BACKDROP =
  "No flat backdrop was found, so the background was left. Ask for a plain background, raise the step's tolerance, or remove it in the graph.";
const NOTHING_TO_TRIM = "The picture is blank, so it was not trimmed.";

/** A set of pictures after some steps, and what could not be done. */
export interface Stepped {
  pictures: Picture[];
  warnings: string[];
}

/** Does each step in turn. The pictures are one set, trimmed alike and given one palette, so that frames stay in register. */
export async function applySteps(pictures: Picture[], steps: Step[], maxPixels: number): Promise<Stepped> {
  const warnings = new Set<string>();
  let set = pictures;
  for (const step of steps) {
    const next = await applyStep(set, step, maxPixels);
    for (const warning of next.warnings ?? []) warnings.add(warning);
    set = next.pictures;
  }
  return { pictures: set, warnings: [...warnings] };
}

async function applyStep(
  pictures: Picture[],
  step: Step,
  maxPixels: number,
): Promise<{ pictures: Picture[]; warnings?: string[] }> {
  switch (step.type) {
    case "remove-background": {
      const cut = pictures.map((picture) => removeBackground(picture, step));
      return {
        pictures: pictures.map((picture, at) => cut[at] ?? picture),
        warnings: cut.includes(undefined) ? [NO_BACKDROP] : [],
      };
    }
    case "trim": {
      const trimmed = trim(pictures);
      return trimmed ? { pictures: trimmed } : { pictures, warnings: [NOTHING_TO_TRIM] };
    }
    case "pad":
      return { pictures: pictures.map((picture) => pad(picture, step, maxPixels)) };
    case "crop":
      return { pictures: pictures.map((picture) => crop(picture, { width: step.aspect[0], height: step.aspect[1] })) };
    case "resize":
      return { pictures: await Promise.all(pictures.map((picture) => resize(picture, step, maxPixels))) };
    case "pixelate":
      return { pictures: await pixelate(pictures, step, maxPixels) };
    case "flatten":
      return { pictures: pictures.map((picture) => flatten(picture, parseHex(step.color))) };
  }
}
