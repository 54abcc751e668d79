import { checkNesting } from "../graph/check-nesting.ts";
import type { Canvas, Graph, Subgraph } from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import { compact, getOwn, mapValues } from "../json/records.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { whyNotWired } from "./check-connection.ts";
import { connect } from "./connect.ts";
import type { Draft } from "./draft.ts";
import type { Point, Selection } from "./edit.ts";
import { freeSetNames } from "./free-set-names.ts";
import { graft } from "./graft.ts";
import { renumberProxies } from "./instances.ts";
import { definitionsInUse } from "./settle.ts";
import type { Sheet } from "./sheet.ts";
import { writeInput } from "./write-input.ts";

/** A definition of the fragment as the draft has it. `ids` are the new ids of its nodes. */
type Adopted = Map<string, { id: string; ids: Map<string, string> }>;

/** Puts a fragment on a sheet under new ids. As in ComfyUI, each of its subgraphs becomes a copy of its own. */
export function insert(
  sheet: Sheet,
  fragment: Graph,
  { by, keepInputs }: { by: Point; keepInputs?: boolean },
): Selection {
  const { draft } = sheet;
  const unsound = checkNesting(fragment, DEFAULT_LIMITS);
  if (unsound) throw unsound;
  const adopted: Adopted = new Map();
  for (const id of definitionsInUse(fragment)) {
    const subgraph = getOwn(fragment.subgraphs, id);
    if (subgraph) adopted.set(id, adopt(draft, { id, subgraph }, adopted));
  }
  const { added, loose } = graftAnew(sheet, fragment, { by, adopted });
  freeSetNames(sheet, added.nodes);
  for (const { from, to } of loose) {
    const isStillThere = keepInputs && sheet.outputs(from.node)[from.output] !== undefined;
    const isKnown = sheet.inputs(to.node).some(({ name }) => name === to.input);
    if (!isStillThere || (isKnown && whyNotWired(sheet, { from, to }))) sheet.vacated.push(to);
    // The primitive may have gone idle since the copy.
    else if (isKnown && sheet.kind(from.node) === "primitive") connect(sheet, { from, to });
    else writeInput(sheet, to, { link: from });
    sheet.rewired.add(to.node);
  }
  return added;
}

function adopt(draft: Draft, { id: old, subgraph }: { id: string; subgraph: Subgraph }, adopted: Adopted) {
  const id = draft.newSubgraphId(old);
  const { inputs, outputs } = subgraph.layout;
  draft.define(id, { ...subgraph, nodes: {}, layout: compact({ nodes: {}, groups: [], inputs, outputs }) });
  const inside = draft.sheet(id);
  const { ids } = graftAnew(inside, subgraph, { by: { x: 0, y: 0 }, adopted, keepsEdges: true });
  inside.setSubgraph({
    outputs: subgraph.outputs.map(({ link, ...socket }) =>
      link ? { ...socket, link: { ...link, node: ids.get(link.node) ?? link.node } } : socket,
    ),
  });
  return { id, ids };
}

function graftAnew(sheet: Sheet, canvas: Canvas, options: { by: Point; adopted: Adopted; keepsEdges?: boolean }) {
  const { adopted } = options;
  const ids = new Map(byId(canvas.nodes).map(([id]) => [id, sheet.draft.newNodeId()]));
  const nodes = mapValues(canvas.nodes, (node) => ({ ...node, class: adopted.get(node.class)?.id ?? node.class }));
  const grafted = graft(sheet, { ...canvas, nodes }, { ...options, ids });
  for (const [old, id] of ids) {
    const inner = adopted.get(getOwn(canvas.nodes, old)?.class ?? "")?.ids;
    if (inner) renumberProxies(sheet, id, (node) => inner.get(node));
  }
  return { ...grafted, ids };
}
