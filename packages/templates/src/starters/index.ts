import type { Catalog } from "@gesso/graph-core";
import { draftTemplate } from "../draft-template.ts";
import { loadSource } from "../load-source.ts";
import type { Template } from "../template.ts";
import { appIcon } from "./app-icon.ts";
import { gameAsset } from "./game-asset.ts";
import { removeBackground } from "./remove-background.ts";
import { resizeImage } from "./resize-image.ts";
import { spriteSheet } from "./sprite-sheet.ts";
import type { Starter } from "./starter.ts";
import { textToImage } from "./text-to-image.ts";
import { upscale } from "./upscale.ts";

/** The templates that a new registry begins with. */
export function starterTemplates(catalog: Catalog): Template[] {
  return [upscale, removeBackground, resizeImage, textToImage, spriteSheet, appIcon, gameAsset].map((starter) =>
    build(starter, catalog),
  );
}

function build({ nodes, params: wanted, output, ...about }: Starter, catalog: Catalog): Template {
  const prompt = Object.fromEntries(
    Object.entries(nodes).map(([node, [type, name, inputs]]) => [
      node,
      { class_type: type, inputs, _meta: { title: name } },
    ]),
  );
  const mappings = Object.entries(wanted).map(([name, { at }]) => `${name}=${at}`);
  const { template } = draftTemplate(loadSource(prompt, catalog), { id: about.id, catalog, mappings });
  const params = template.params.map(({ default: value, ...param }) => ({
    ...param,
    help: wanted[param.name]?.help,
    ...(param.type !== "seed" && value !== undefined && { default: value }),
  }));
  return { ...template, ...about, params, outputs: template.outputs.map((found) => ({ ...found, ...output })) };
}
