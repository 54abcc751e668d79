import { Draft } from "../edit/draft.ts";
import { wiresTo } from "../edit/join-wire.ts";
import { applyEdit, copySelection, NEW_SOCKET } from "../edit.ts";
import { WorkflowError } from "../finding.ts";
import { SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { isLink } from "../prompt/prompt.ts";

/** A path to one of a graph's canvases. */
export function somePath(graph, { below, one }) {
  const path = [];
  for (let canvas = graph; below(2); ) {
    const id = one(Object.keys(canvas.nodes).filter((own) => graph.subgraphs[canvas.nodes[own].class]));
    if (!id) break;
    path.push(id);
    canvas = graph.subgraphs[canvas.nodes[id].class];
  }
  return path;
}

/** An edit that an artist might try on the open canvas, of one of these kinds or of any. It may well be refused. */
export function someEdit(graph, { context, classes, dice, kinds }) {
  const { below, one } = dice;
  const sheet = new Draft(graph, context).open;
  const ids = sheet.ids();
  const at = { x: below(2000), y: below(2000) };
  const add = { type: "add", class: one([...classes, ...Object.keys(graph.subgraphs)]), at };
  if (ids.length === 0) return kinds?.includes("add") === false ? undefined : add;
  const node = one(ids);
  const { groups, reroutes = {} } = sheet.canvas.layout;
  const some = (list) => list.filter(() => below(3) === 0);
  const selection = {
    nodes: [...new Set([node, ...some(ids)])],
    groups: some([...groups.keys()]),
    reroutes: some(Object.keys(reroutes)),
  };
  const few = { ...selection, nodes: [node] };
  const widget = one(sheet.inputs(node).filter((spec) => spec.widget));
  const wire = one(sheet.wires());
  const source = sheet.id && below(4) === 0 ? SUBGRAPH_INPUTS : one(ids);
  const from = {
    node: source,
    output: below(Math.max(1, sheet.outputs(source).length + (source === SUBGRAPH_INPUTS))),
  };
  const end = { side: "output", ...from };
  const side = one(["inputs", "outputs"]);
  const makers = {
    add: () => add,
    addWired: () => ({ ...add, wire: end }),
    connect: () => one(wiresTo(sheet, end, node).map((made) => ({ type: "connect", ...made }))),
    output: () => sheet.id && { type: "connect", from, to: { node: SUBGRAPH_OUTPUTS, input: NEW_SOCKET } },
    disconnect: () => wire && { type: "disconnect", at: { side: "input", ...wire.to } },
    set: () => widget && { type: "set", node, input: widget.name, value: someValue(widget, dice) },
    mode: () => ({ type: "mode", nodes: [node], mode: one(["muted", "bypassed", undefined, undefined]) }),
    delete: () => ({ type: "delete", selection: few }),
    duplicate: () => ({ type: "duplicate", selection: below(3) ? few : selection, by: at, keepInputs: below(2) > 0 }),
    insert: () => ({
      type: "insert",
      at,
      fragment: copySelection(graph, graph, { ...few, nodes: [one(Object.keys(graph.nodes))] }),
    }),
    move: () => ({ type: "move", selection, by: at }),
    group: () => ({ type: "group", title: "Group", box: { ...at, width: 900, height: 900 } }),
    reroute: () => wire && { type: "reroute", to: wire.to, at },
    removeSocket: () => ({ type: "removeSocket", side, index: below(3) }),
    demote: () => wire && { type: "demote", ...wire.to },
    promote: () => widget && { type: "promote", node, input: widget.name },
    makeSubgraph: () => ({ type: "makeSubgraph", selection, name: "Part" }),
    unpack: () => one(ids.filter((id) => sheet.inside(id)).map((id) => ({ type: "unpack", node: id }))),
    tidy: () => ({ type: "tidy", nodes: below(2) ? selection.nodes : undefined }),
  };
  return (
    makers[one(kinds ?? [...Object.keys(makers), "addWired", "addWired", "connect", "connect", "connect"])]() ||
    undefined
  );
}

function someValue({ type, widgetType = type, options, min = 0, step = 1, default: usual }, { below, one }) {
  if (options?.length) return one(options);
  if (widgetType === "INT") return Math.max(Number(min), 0) + below(3) * step;
  if (widgetType === "BOOLEAN") return below(2) > 0;
  return widgetType === "STRING" ? one(["a fox", "a fox // in snow", "a \\{fox\\}", ""]) : (usual ?? min);
}

/** The result of an edit, or its refusal as `refused`. */
export function attempt(graph, edit, context) {
  try {
    return edit ? applyEdit(graph, edit, context) : { graph };
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error;
    return { graph, refused: error.message };
  }
}

/** What a prompt runs, under the ids that its nodes moved to. */
export function meaningOf(prompt, moved = {}) {
  const follow = (id) => moved[id] ?? id;
  const inputsOf = (inputs) =>
    Object.entries(inputs).map(([name, value]) => [name, isLink(value) ? [follow(value[0]), value[1]] : value]);
  return Object.fromEntries(
    Object.entries(prompt).map(([id, node]) => [
      follow(id),
      [node.class_type, Object.fromEntries(inputsOf(node.inputs))],
    ]),
  );
}
