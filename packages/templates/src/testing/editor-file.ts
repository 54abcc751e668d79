/** A node for `editorFile`. `wires` maps an input's name to `[node id, output]`. */
export const editorNode = (id, type, widgets_values = [], wires = {}, more = {}) => ({
  ...{ id, type, pos: [0, 0], size: [200, 100], mode: 0, widgets_values, wires },
  ...more,
});

function canvas(nodes) {
  const links = [];
  const saved = nodes.map(({ wires, ...rest }) => ({
    ...rest,
    inputs: Object.entries(wires).map(([name, [from, output = 0]], slot) => ({
      name,
      type: "*",
      link: links.push([links.length + 1, from, output, rest.id, slot, "*"]),
    })),
  }));
  return { nodes: saved, links };
}

/** A workflow as the editor saves it, with App mode's choices. */
export const editorFile = (nodes, linearData = {}, subgraphs = []) => ({
  version: 0.4,
  ...canvas(nodes),
  definitions: { subgraphs },
  extra: { linearData },
});

/** A subgraph whose one output is that of the node `last`. */
export function subgraph(id, inputs, nodes, last) {
  const { nodes: saved, links } = canvas(nodes);
  const outputs = [{ name: "image", type: "IMAGE", linkIds: [999] }];
  return { id, name: "Inner", inputs, outputs, nodes: saved, links: [...links, [999, last, 0, -20, 0, "IMAGE"]] };
}
