import type { Catalog } from "../catalog/catalog.ts";
import {
  type Box,
  type Canvas,
  type Graph,
  type Socket,
  SUBGRAPH_INPUTS,
  SUBGRAPH_OUTPUTS,
  type Subgraph,
} from "../graph/graph.ts";
import { byId, derivedUuid } from "../graph/ids.ts";
import { resolveNodes } from "../graph/resolve-nodes.ts";
import { Shapes } from "../graph/shapes.ts";
import { asObject, type JsonObject } from "../json/json.ts";
import { unlessEmpty } from "../json/records.ts";
import { type ExportContext, exportNodes } from "./export-nodes.ts";
import { highestId } from "./highest-id.ts";
import { LinkTable } from "./link-table.ts";
import { wireLiterals } from "./wire-literals.ts";

/** A workflow that ComfyUI's editor opens, in the form that it saves itself: schema 0.4, with subgraphs in schema 1. */
export function exportWorkflow(saved: Graph, catalog: Catalog): JsonObject {
  const graph = wireLiterals(resolveNodes(saved, catalog), catalog);
  const shapes = new Shapes(graph.subgraphs, catalog);
  let lastLinkId = 0;
  const contextOf = (canvas: Canvas) => ({ catalog, shapes, links: new LinkTable(canvas.layout, () => ++lastLinkId) });
  const root = contextOf(graph);
  const nodes = exportNodes(graph, root)();
  const definitions = byId(graph.subgraphs).map(([id, subgraph]) => exportSubgraph(id, subgraph, contextOf(subgraph)));
  const state = {
    lastGroupId: highestId(graph, (canvas) => canvas.layout.groups.map((group) => group.carried?.id)),
    lastNodeId: highestId(graph, (canvas) => Object.keys(canvas.nodes)),
    lastLinkId,
    lastRerouteId: highestId(graph, (canvas) => Object.keys(canvas.layout.reroutes ?? {})),
  };
  const reroutes = root.links.savedReroutes();
  const subgraphs = definitions.map((definition) => ({ ...definition, state }));
  const defined = unlessEmpty({ ...asObject(graph.carried?.definitions), ...(subgraphs.length > 0 && { subgraphs }) });
  return {
    config: {},
    ...graph.carried,
    last_node_id: state.lastNodeId,
    last_link_id: lastLinkId,
    nodes,
    links: root.links.tuples(),
    groups: exportGroups(graph),
    ...(defined && { definitions: defined }),
    extra: {
      ...asObject(graph.carried?.extra),
      ...(reroutes.length > 0 && { reroutes, linkExtensions: root.links.extensions() }),
    },
    version: 0.4,
  };
}

function exportSubgraph(id: string, subgraph: Subgraph, context: ExportContext): JsonObject {
  const { links } = context;
  const writeNodes = exportNodes(subgraph, context);
  const socket = ({ name, type, label }: Socket, side: string, linkIds: number[]): JsonObject => ({
    id: derivedUuid(`${id} ${side} ${name}`),
    name,
    type,
    linkIds,
    ...(label !== undefined && { label }),
  });
  const outputs = subgraph.outputs.map((output, slot) => {
    const end = { node: SUBGRAPH_OUTPUTS, input: output.name, slot, type: output.type };
    return socket(output, "out", output.link ? [links.add(output.link, end)] : []);
  });
  const reroutes = links.savedReroutes();
  return {
    revision: 0,
    config: {},
    widgets: [],
    extra: {},
    ...subgraph.carried,
    id,
    version: 1,
    name: subgraph.name,
    inputNode: { id: Number(SUBGRAPH_INPUTS), bounding: bounding(subgraph.layout.inputs) },
    outputNode: { id: Number(SUBGRAPH_OUTPUTS), bounding: bounding(subgraph.layout.outputs) },
    inputs: subgraph.inputs.map((input, at) => socket(input, "in", links.from(SUBGRAPH_INPUTS, at))),
    outputs,
    nodes: writeNodes(),
    groups: exportGroups(subgraph),
    links: links.objects(),
    ...(reroutes.length > 0 && { reroutes }),
  };
}

function exportGroups({ layout }: Canvas): JsonObject[] {
  return layout.groups.map((group) => ({
    flags: {},
    ...group.carried,
    title: group.title,
    bounding: bounding(group),
    ...(group.color !== undefined && { color: group.color }),
  }));
}

function bounding({ x, y, width, height }: Box = { x: 0, y: 0, width: 120, height: 60 }): number[] {
  return [x, y, width, height];
}
