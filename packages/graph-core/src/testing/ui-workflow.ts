import { loadWorkflow } from "../import/load-workflow.ts";
import { parseJson } from "../json/parse-json.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { catalog } from "./catalog.ts";

/** A node for `ui`. `wires` maps an input's name to `[node id, output]`. */
export function node(id, type, widgets_values = [], wires = {}, more = {}) {
  return { id, type, pos: [0, 0], size: [200, 100], mode: 0, widgets_values, wires, ...more };
}

/** A workflow as the editor saves it. */
export function ui(nodes, subgraphs = []) {
  const links = [];
  const saved = nodes.map(({ wires, ...rest }) => {
    const inputs = Object.entries(wires).map(([name, [from, output = 0, type = "*"]], slot) => {
      links.push([links.length + 1, from, output, rest.id, slot, type]);
      return { name, type, link: links.length };
    });
    return { inputs, ...rest };
  });
  return { version: 0.4, nodes: saved, links, definitions: { subgraphs } };
}

/** A definition with one IMAGE output. `inputs` maps names to types. */
export function subgraph(id, inputs, nodes, [from, output = 0]) {
  const canvas = ui(nodes);
  const links = [...canvas.links, [999, from, output, -20, 0]].map(
    ([id, origin_id, origin_slot, target_id, target_slot]) => ({
      id,
      origin_id,
      origin_slot,
      target_id,
      target_slot,
    }),
  );
  const sockets = Object.entries(inputs).map(([name, type]) => ({ name, type }));
  return {
    id,
    name: id,
    nodes: canvas.nodes,
    links,
    inputs: sockets,
    outputs: [{ name: "image", type: "IMAGE", linkIds: [999] }],
  };
}

/** Loads the workflow that `ui` builds. */
export function load(nodes, subgraphs = []) {
  return loadWorkflow(ui(nodes, subgraphs), catalog);
}

/** The inputs of each node of a prompt. */
export function inputsOf({ prompt }) {
  return Object.fromEntries(Object.entries(prompt).map(([id, { inputs }]) => [id, inputs]));
}

/** The value after being stored in a file with sorted keys. */
export function stored(value) {
  return parseJson(stringifyJson(value, { sortKeys: true }));
}

/** Findings as `severity code node`. */
export function brief(findings) {
  return findings.map(({ severity, code, node }) => `${severity} ${code} ${node}`);
}
