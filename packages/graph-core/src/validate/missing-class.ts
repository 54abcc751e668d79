import type { Catalog } from "../catalog/catalog.ts";
import { replacementOf } from "../catalog/retired.ts";
import { identifyPack } from "../dependencies/identify-pack.ts";
import type { GraphNode } from "../graph/graph.ts";
import { error, type Problem, quote } from "../wording.ts";
import { closest } from "./closest.ts";

/** Each search reads the whole catalog, so only the first few unknown classes get a suggestion. */
const MOST_SUGGESTIONS = 20;

/** A function that says that a node's class is not in this catalog, which pack has it, and what to do. */
export function missingClass(catalog: Catalog): (node: Pick<GraphNode, "class" | "carried">) => Problem {
  const nearest = new Map<string, string | undefined>();
  const nearTo = (name: string) => {
    if (!nearest.has(name) && nearest.size < MOST_SUGGESTIONS)
      nearest.set(name, closest(name, Object.keys(catalog.classes)));
    return nearest.get(name);
  };
  return (node) => {
    const problem = (message: string) => error("missing_node_type", message);
    if (!node.class) return problem("has no class_type. Export the workflow again from a ComfyUI that has this node.");
    const subject = `the class ${quote(node.class)}`;
    const replacement = replacementOf(node.class, catalog);
    if (replacement) {
      return {
        ...problem(`${subject} is retired. Replace it with ${quote(replacement.class)}.`),
        suggestion: { class: replacement.class },
        change: { kind: "replace", from: node.class, to: replacement },
      };
    }
    const pack = identifyPack(node, catalog);
    const owner = !pack
      ? "its node pack"
      : pack.isCore
        ? "a version of ComfyUI that has it"
        : `the pack ${quote(pack.name)}`;
    const message = catalog.listsFiles
      ? `${subject} is not on this backend. Install ${owner} there, or replace the node.`
      : `${subject} is not in the catalog. Use a backend or a catalog with ${owner}, or replace the node.`;
    if (pack && !pack.isCore) return { ...problem(message), pack: pack.name };
    const near = nearTo(node.class);
    return near ? { ...problem(`${message} Closest: ${quote(near)}.`), suggestion: { class: near } } : problem(message);
  };
}
