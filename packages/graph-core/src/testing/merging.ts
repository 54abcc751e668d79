import { loadWorkflow } from "../import/load-workflow.ts";
import { mergeWorkflows } from "../merge/merge-workflows.ts";
import { catalog } from "./catalog.ts";
import { workflowOf } from "./random-edits.ts";
import { inputsOf, node, ui } from "./ui-workflow.ts";

/** Merges two edits of a saved workflow, or of a list of its nodes. Each edit changes a copy of the graph in place. */
export function mergeEdits(saved, ourEdit, theirEdit, options = {}) {
  const { graph } = loadWorkflow(Array.isArray(saved) ? ui(saved) : saved, catalog);
  const [base, ours, theirs] = [() => {}, ourEdit, theirEdit].map((edit) => {
    const copy = structuredClone(graph);
    edit(copy);
    return workflowOf(copy);
  });
  const { merged, conflicts } = mergeWorkflows({ base, ours, theirs }, { catalog, ...options });
  return {
    ...merged,
    conflicts,
    inputs: merged?.compiled.prompt && inputsOf(merged.compiled),
    places: conflicts.map(({ kind, node, input }) => `${kind} ${node} ${input}`),
  };
}

/** An edit that gives an input a value. */
export const set = (id, name, value) => (canvas) => {
  canvas.nodes[id].inputs[name] = { ...canvas.nodes[id].inputs[name], value };
};

/** An edit that wires an input. */
export const wire =
  (id, name, from, output = 0) =>
  (canvas) => {
    canvas.nodes[id].inputs[name] = { ...canvas.nodes[id].inputs[name], link: { node: String(from), output } };
  };

/** An edit that adds a node. An input is a value, or `[id]` for a wire. */
export const add =
  (id, className, inputs = {}, x = 0) =>
  (canvas) => {
    const held = Object.entries(inputs).map(([name, value]) => [
      name,
      Array.isArray(value) ? { link: { node: String(value[0]), output: 0 } } : { value },
    ]);
    canvas.nodes[id] = { class: className, inputs: Object.fromEntries(held) };
    canvas.layout.nodes[id] = { x, y: 0, width: 200, height: 100 };
  };

/** An edit that removes nodes, and the wires from them. */
export const remove =
  (...ids) =>
  (canvas) => {
    for (const id of ids) for (const record of [canvas.nodes, canvas.layout.nodes]) delete record[id];
    for (const { inputs } of Object.values(canvas.nodes)) {
      for (const [name, input] of Object.entries(inputs)) {
        if (ids.includes(Number(input.link?.node))) delete input.link;
        if (!input.link && input.value === undefined) delete inputs[name];
      }
    }
  };

/** Several edits as one. */
export const all =
  (...edits) =>
  (canvas) => {
    for (const edit of edits) edit(canvas);
  };

/** A text, a sampler, an inverter and a saver, numbered 1 to 4. */
export const LINE = [
  node(1, "Text", ["a cat\nin a hat\nat dusk"]),
  node(2, "Sampler", [7, "fixed", 20, "euler"], { positive: [1] }),
  node(3, "Invert", [], { image: [2] }),
  node(4, "SaveImage", ["out"], { images: [3] }),
];
