import { type Catalog, type Graph, loadWorkflow, readDocument } from "@gesso/graph-core";

/** What a file says of itself on being read. The problems list cannot know these later. */
const DOUBTS = [
  "extra_values",
  "missing_values",
  "values_disagree",
  "dangling_link",
  "graph_from_prompt",
  "damaged_metadata",
];

/** A workflow in any form that Gesso reads, ComfyUI's copied nodes among them, as a fragment to insert. */
export function readFragment(content: string | Uint8Array, catalog: Catalog): { fragment: Graph; doubts: string[] } {
  const { graph, compiled } = loadWorkflow(readDocument(content), catalog);
  // A copy lists the wires from nodes that were left behind.
  const isCopy = typeof content === "string" && content.trimStart().startsWith("<");
  const doubts = compiled.findings.filter(({ code }) => DOUBTS.includes(code) && !(isCopy && code === "dangling_link"));
  return { fragment: graph, doubts: doubts.map(({ message }) => message) };
}
