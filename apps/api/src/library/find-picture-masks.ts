import { isLink } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import { type Address, resolve } from "../registry/resolve.ts";

/**
 * The mask parameters whose file is the picture too: the graph reads both the image and the mask of their loader, as
 * ComfyUI's own inpainting workflows do. A brush must keep such a file's colours, and paint only its alpha.
 */
export async function findPictureMasks(deps: Deps, address: Address): Promise<string[]> {
  const { template, prompt } = (await resolve(deps, address)).revision;
  const links = Object.values(prompt ?? {}).flatMap(({ inputs }) => Object.values(inputs).filter(isLink));
  const givesBoth = (node: string) =>
    [0, 1].every((slot) => links.some((link) => link[0] === node && link[1] === slot));
  return template.params
    .filter(({ type, targets }) => type === "mask" && targets.some(({ node }) => givesBoth(node)))
    .map(({ name }) => name);
}
