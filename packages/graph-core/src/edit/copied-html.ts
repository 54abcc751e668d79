import type { Catalog } from "../catalog/catalog.ts";
import { exportWorkflow } from "../export/export-workflow.ts";
import type { Graph } from "../graph/graph.ts";
import { parseGraph } from "../graph/parse-graph.ts";
import { asArray, asObject, type Json, type JsonObject } from "../json/json.ts";
import { parseJson } from "../json/parse-json.ts";
import { compact } from "../json/records.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { refuse } from "./refuse.ts";

/** A fragment as the clipboard holds it. */
export interface Copied {
  /** What ComfyUI's own Ctrl+C writes, with the fragment itself beside it. */
  html: string;
  /** A workflow, for anywhere else. */
  text: string;
}

/** Writes a fragment so that both ComfyUI and Gesso can paste it. */
export function writeCopied(fragment: Graph, catalog: Catalog): Copied {
  const workflow = exportWorkflow(fragment, catalog);
  const theirs = pack(asCopiedNodes(workflow));
  const ours = pack(fragment as unknown as Json);
  return {
    html: `<meta charset="utf-8"><div><span data-metadata="${theirs}" data-gesso="${ours}"></span></div><span>Nodes</span>`,
    text: stringifyJson(workflow),
  };
}

/** The fragment in a clipboard's HTML, if Gesso wrote it. */
export function readCopied(html: string): Graph | undefined {
  const packed = /<span [^<>]*data-gesso="([A-Za-z0-9+/]+={0,2})"/.exec(html)?.[1];
  if (packed === undefined) return undefined;
  if (packed.length % 4 !== 0) refuse("The nodes on the clipboard are damaged. Copy them again.");
  return parseGraph(
    parseJson(new TextDecoder().decode(Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0)))),
  );
}

function pack(json: Json): string {
  return btoa(Array.from(new TextEncoder().encode(stringifyJson(json)), (byte) => String.fromCharCode(byte)).join(""));
}

/**
 * ComfyUI pastes nodes with no wires, then connects each. Its own copies give an input's position, which shifts as inputs
 * grow, but it also takes a name.
 */
function asCopiedNodes(workflow: JsonObject): JsonObject {
  const extra = asObject(workflow.extra);
  const slots = new Map<Json | undefined, Json>();
  const nodes = asArray(workflow.nodes).map((entry) => {
    const saved = asObject(entry);
    const inputs = asArray(saved.inputs).map(asObject);
    for (const [slot, { link, name }] of inputs.entries())
      slots.set(link, name && inputs.findIndex((input) => input.name === name) === slot ? name : slot);
    return {
      ...saved,
      inputs: inputs.map((input) => ({ ...input, link: null })),
      outputs: asArray(saved.outputs).map((output) => ({ ...asObject(output), links: [] })),
    };
  });
  const dots = new Map(asArray(extra.linkExtensions).map((entry) => [asObject(entry).id, asObject(entry).parentId]));
  const links = asArray(workflow.links).map((row) => {
    const [id, origin_id, origin_slot, target_id, , type] = asArray(row);
    const link = { id, origin_id, origin_slot, target_id, target_slot: slots.get(id), type, parentId: dots.get(id) };
    return compact(link) as JsonObject;
  });
  const subgraphs = asArray(asObject(workflow.definitions).subgraphs);
  return { nodes, groups: asArray(workflow.groups), reroutes: asArray(extra.reroutes), links, subgraphs };
}
