import { type Catalog, findClass, inputSpecs, type Prompt, type Target } from "@gesso/graph-core";
import { readSentName } from "@gesso/templates/edit";

/** What a prompt needs of its backend. */
export interface Needs {
  models: (Target & { name: string })[];
  /** Files that loaders name, and that must be on the backend already, since Gesso does not have them. */
  heldFiles: (Target & { name: string })[];
  packs: string[];
  /** It has partner nodes, or may have, so it must never be sent twice on a guess. */
  paid: boolean;
}

/** Lists the models, files and packs that a prompt uses. */
export function findNeeds(prompt: Prompt, catalog: Catalog): Needs {
  const needs: Needs = { models: [], heldFiles: [], packs: [], paid: false };
  for (const [node, { class_type, inputs }] of Object.entries(prompt)) {
    const nodeClass = findClass(catalog, class_type);
    // Only a backend that lists no nodes is sent one that Gesso does not know, which may be a newer partner's.
    if (!nodeClass) needs.paid = true;
    if (!nodeClass) continue;
    if (nodeClass.pack && !needs.packs.includes(nodeClass.pack)) needs.packs.push(nodeClass.pack);
    if (nodeClass.paid) needs.paid = true;
    for (const { name: input, model, upload } of inputSpecs(nodeClass, inputs)) {
      const name = inputs[input];
      if (typeof name !== "string") continue;
      if (model) needs.models.push({ node, input, name });
      else if (upload && name !== "" && !isOurs(name)) needs.heldFiles.push({ node, input, name });
    }
  }
  return needs;
}

function isOurs(value: string): boolean {
  return /^file_[0-9a-z]{25}$/.test(value) || Boolean(readSentName(value));
}
