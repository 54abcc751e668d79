import { getOwn } from "../json/records.ts";
import { comfyCore } from "./comfy-core.ts";
import { getSet } from "./get-set.ts";
import type { BrowserNode, Pack } from "./pack.ts";
import { rgthree } from "./rgthree.ts";
import { useEverywhere } from "./use-everywhere.ts";
import { videoHelperSuite } from "./video-helper-suite.ts";

const PACKS = [rgthree, videoHelperSuite, getSet, useEverywhere];

/** The special rules for a class. */
export function packOf(className: string): Pack {
  return PACKS.find((pack) => pack.owns(className)) ?? comfyCore;
}

/** What a class does, if it exists only in the browser. */
export function browserNode(className: string): BrowserNode | undefined {
  return getOwn(packOf(className).browserNodes ?? {}, className);
}

/** Whether a class is known to read an input that it does not declare. */
export function takesUndeclared(className: string, input: string): boolean {
  return packOf(className).takesUndeclared?.(className, input) ?? false;
}
