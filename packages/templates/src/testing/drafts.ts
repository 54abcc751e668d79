import { editTemplate } from "../edit/edit-template.ts";
import { basic, catalog, draft } from "./workflows.ts";

/** Text to image as a draft, with its suggested parameters. Nodes can be replaced or added. */
export function fox(nodes = {}) {
  const { template, suggestions } = draft(basic(nodes));
  return { ...template, params: suggestions };
}

export const apply = (start, ...edits) =>
  edits.reduce((template, edit) => editTemplate(template, edit, { catalog, path: [] }).template, start);

export const only = (...nodes) => ({ nodes, groups: [], reroutes: [] });

export const defaultOf = ({ params }, name) => params.find((param) => param.name === name).default;

export const widget = ({ graph }, node, input) => graph.nodes[node].inputs[input];
