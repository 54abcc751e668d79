import { WorkflowError } from "../finding.ts";
import { replaceSavedNodes } from "../fix/replace-saved-nodes.ts";
import { type Canvas, type Link, type NodeLayout, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { asArray, asId, asObject, type Json, type JsonObject } from "../json/json.ts";
import { compact, getOwn, omit, setOwn, unlessEmpty } from "../json/records.ts";
import { broadcasts, noteWidgetSockets } from "../packs/use-everywhere/settings.ts";
import type { Target } from "../prompt/prompt.ts";
import { type Problem, warning } from "../wording.ts";
import { readGroups, readNodeLayout, readReroutes } from "./read-layout.ts";
import { readLinks } from "./read-links.ts";
import { type NodeContext, readNode } from "./read-node.ts";

/** A canvas as first read: its subgraph instances have no values yet, and its nodes no boxes. */
export interface DraftCanvas {
  canvas: Canvas;
  savedNodes: Map<string, JsonObject>;
  looks: Map<string, Partial<NodeLayout>>;
  /** The input at which each link from a subgraph's inputs ends, by link id. */
  ends: Map<string, Target>;
  /** The source of a subgraph's output. */
  outputLink(at: number, name: string, linkIds: Json[]): Link | undefined;
  problems: [string, Problem][];
}

const UNDERSTOOD = "nodes links groups reroutes definitions version state last_node_id last_link_id extra".split(" ");
/** These hold link ids, which do not outlive the import. */
const UNDERSTOOD_EXTRA = ["reroutes", "linkExtensions", "ue_links", "links_added_by_ue"];

/** The nodes, wires and groups of the root or of one subgraph. */
export function readCanvas(
  file: JsonObject,
  context: Pick<NodeContext, "catalog" | "boundaryOf">,
  isSubgraph: boolean,
): DraftCanvas {
  const { canvas: saved, problems } = replaceSavedNodes(file, context.catalog);
  const savedNodes = indexNodes(saved);
  const links = readLinks(saved);
  const reroutes = readReroutes(saved);
  const passing = new Set(asArray(asObject(saved.extra).links_added_by_ue).map(asId));
  const ends = new Map<string, Target>();

  function linkTo(node: string, input: string, linkId: Json | undefined): Link | undefined {
    const id = asId(linkId);
    if (id === undefined) return undefined;
    const link = links.get(id);
    const source = link && savedNodes.get(link.from);
    const output = link ? outputIndex(link.output, source) : -1;
    if (!link || output < 0 || !(source || (isSubgraph && link.from === SUBGRAPH_INPUTS))) {
      const message = `the wire into "${input}" has no source in the file, and is left out. Connect it again if it is needed.`;
      if (!passing.has(id)) problems.push([node, warning("dangling_link", message)]);
      return undefined;
    }
    if (link.from === SUBGRAPH_INPUTS) ends.set(id, { node, input });
    const dot = link.via === undefined ? undefined : getOwn(reroutes, link.via);
    if (dot) dot.feeds ??= [];
    dot?.feeds?.push({ node, input });
    return { node: link.from, output };
  }

  const nodes: Canvas["nodes"] = {};
  const looks: DraftCanvas["looks"] = new Map();
  const around: NodeContext = { ...context, linkTo, report: (id, problem) => problems.push([id, problem]) };
  for (const [id, node] of savedNodes) {
    setOwn(nodes, id, readNode(id, node, around));
    looks.set(id, readNodeLayout(node));
  }
  if (Object.values(nodes).some(broadcasts)) {
    for (const [id, node] of Object.entries(nodes)) noteWidgetSockets(node, savedNodes.get(id) ?? {});
  }
  const leaving = new Map<string, string>();
  if (isSubgraph) for (const [id, link] of links) if (link.to === SUBGRAPH_OUTPUTS) leaving.set(link.input, id);
  const outputLink: DraftCanvas["outputLink"] = (at, input, linkIds) =>
    linkTo(SUBGRAPH_OUTPUTS, input, linkIds.find((id) => links.has(asId(id) ?? "")) ?? leaving.get(String(at)));
  const layout = compact({ nodes: {}, groups: readGroups(saved.groups), reroutes: unlessEmpty(reroutes) });
  return {
    canvas: compact({ nodes, layout, carried: readCarried(saved) }),
    savedNodes,
    looks,
    ends,
    outputLink,
    problems,
  };
}

function indexNodes(canvas: JsonObject): Map<string, JsonObject> {
  const nodes = new Map<string, JsonObject>();
  for (const [at, node] of asArray(canvas.nodes).map(asObject).entries()) {
    const id = asId(node.id);
    if (id === undefined || typeof node.type !== "string") {
      throw new WorkflowError(
        "not_a_workflow",
        `Entry ${at + 1} of "nodes" has no id or no type, so this is not a sound ComfyUI workflow. Export it from ComfyUI again.`,
      );
    }
    if (nodes.has(id)) {
      throw new WorkflowError(
        "duplicate_id",
        `Two nodes have the id ${id}, so their wires cannot be told apart. Open and save the workflow in ComfyUI.`,
      );
    }
    nodes.set(id, node);
  }
  return nodes;
}

function outputIndex(output: string, source: JsonObject | undefined): number {
  return /^\d{1,9}$/.test(output)
    ? Number(output)
    : asArray(source?.outputs).findIndex((socket) => asObject(socket).name === output);
}

function readCarried(saved: JsonObject): JsonObject | undefined {
  const carried = omit(saved, unlessEmpty(asObject(saved.config)) ? UNDERSTOOD : [...UNDERSTOOD, "config"]);
  const extra = unlessEmpty(omit(asObject(saved.extra), UNDERSTOOD_EXTRA));
  const definitions = unlessEmpty(omit(asObject(saved.definitions), ["subgraphs"]));
  if (extra) carried.extra = extra;
  if (definitions) carried.definitions = definitions;
  return unlessEmpty(carried);
}
