import { createHash } from "node:crypto";
import { stringifyJson } from "@gesso/graph-core";

/** A prompt without its ids, which the frontend may renumber: each node with all that feeds it. */
export function meaning(prompt) {
  const seen = new Map();
  const describeNode = (id) => {
    const { class_type, inputs } = prompt[id];
    const fed = Object.entries(inputs).map(([name, value]) => [
      name,
      Array.isArray(value) ? [prompt[value[0]].class_type, hash(value[0]), value[1]] : value,
    ]);
    return stringifyJson([class_type, Object.fromEntries(fed)], { sortKeys: true });
  };
  const hash = (id) => seen.get(id) ?? seen.set(id, createHash("sha1").update(describeNode(id)).digest("hex")).get(id);
  return Object.keys(prompt).map(describeNode).sort();
}
