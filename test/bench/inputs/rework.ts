const canvasesOf = (workflow) => [workflow, ...(workflow.definitions?.subgraphs ?? [])];

/** A copy of a saved workflow with another number in a few nodes, a few of them moved, and a new one. Each `turn` picks others. */
export function reworked(saved, turn: number) {
  const workflow = structuredClone(saved);
  const nodes = workflow.nodes ? canvasesOf(workflow).flatMap((canvas) => canvas.nodes) : Object.values(workflow);
  const valuesOf = (node) => node.widgets_values ?? node.inputs;
  const numberAt = (node) => Object.keys(valuesOf(node)).find((key) => typeof valuesOf(node)[key] === "number");
  for (const node of nodes.filter(numberAt).filter((_, at) => at % 20 === turn * 10)) {
    valuesOf(node)[numberAt(node)] += 8;
    if (node.pos) node.pos[1] += 30;
  }
  const id = 10 * nodes.length;
  const values = [64, 64, 1, turn + 1];
  if (workflow.nodes)
    workflow.nodes.push({ id, type: "EmptyImage", pos: [-400, turn * 400], size: [280, 130], widgets_values: values });
  else workflow[id] = { class_type: "EmptyImage", inputs: { width: 64, height: 64, batch_size: 1, color: turn + 1 } };
  return workflow;
}

/** A copy as pasting makes it: elsewhere on the canvas, and with its ids handed to other nodes. */
export function renumbered(saved) {
  const workflow = structuredClone(saved);
  const old = workflow.nodes
    ? canvasesOf(workflow).flatMap(({ nodes }) => nodes.map(({ id }) => id))
    : Object.keys(workflow);
  const scrambled = old.toSorted((a, b) => (Math.imul(a, 0x9e3779b1) >>> 0) - (Math.imul(b, 0x9e3779b1) >>> 0));
  const ids = new Map(scrambled.map((id, at) => [id, at + 1]));
  const renumber = (id) => ids.get(id) ?? id;
  if (!workflow.nodes) {
    for (const { inputs } of Object.values(workflow))
      for (const value of Object.values(inputs)) if (Array.isArray(value)) value[0] = String(renumber(value[0]));
    return Object.fromEntries(Object.entries(workflow).map(([id, node]) => [renumber(id), node]));
  }
  for (const { nodes, links } of canvasesOf(workflow)) {
    for (const node of nodes) node.id = renumber(node.id);
    for (const link of links)
      for (const end of Array.isArray(link) ? [1, 3] : ["origin_id", "target_id"]) link[end] = renumber(link[end]);
  }
  for (const { pos } of workflow.nodes) pos[0] += 137;
  return workflow;
}
