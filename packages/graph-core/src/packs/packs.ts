import { getOwn } from "../json/records.ts";
import { comfyCore } from "./comfy-core.ts";
import { comfyDeploy } from "./comfy-deploy.ts";
import { kjNodes } from "./kjnodes.ts";
import type { BrowserNode, Pack } from "./pack.ts";
import { rgthree } from "./rgthree.ts";
import { useEverywhere } from "./use-everywhere/use-everywhere.ts";
import { videoHelperSuite } from "./video-helper-suite.ts";

const PACKS = [rgthree, videoHelperSuite, kjNodes, useEverywhere, comfyDeploy];

const BROWSER_NODES = new Map([comfyCore, ...PACKS].flatMap((pack) => Object.entries(pack.browserNodes ?? {})));

/** The special rules for a class. */
export function packOf(className: string): Pack {
  for (const pack of PACKS) if (pack.owns(className)) return pack;
  return comfyCore;
}

/** What a class does, if it exists only in the browser. */
export function browserNode(className: string): BrowserNode | undefined {
  return BROWSER_NODES.get(className);
}

/** Whether a class is known to read an input that it does not declare. */
export function takesUndeclared(className: string, input: string): boolean {
  return packOf(className).takesUndeclared?.(className, input) ?? false;
}

/** Whether an input of a prompt is only one of the browser's buttons or displays. */
export function isButton(className: string, input: string): boolean {
  return getOwn(packOf(className).buttons?.(className) ?? {}, input) !== undefined;
}

/** Whether an input of a prompt is the browser's own state, on which no result depends. */
export function isBrowserState(className: string, input: string): boolean {
  return isButton(className, input) || (packOf(className).showsOnly?.(className, input) ?? false);
}

/** Whether the server allows wires at an input, or an output's index, that the class's signature would not. */
export function linksFreely(className: string, socket: string | number): boolean {
  return packOf(className).linksFreely?.(className, socket) ?? false;
}
