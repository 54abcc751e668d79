import { type Catalog, findClass } from "../catalog/catalog.ts";
import type { GraphNode, Link, Signature, Socket } from "../graph/graph.ts";
import { uniqueNames } from "../graph/ids.ts";
import { asArray, asObject, asString, isJsonObject, type Json, type JsonObject, sameJson } from "../json/json.ts";
import { append, compact, getOwn, setOwn } from "../json/records.ts";
import type { BrowserNode } from "../packs/pack.ts";
import { browserNode } from "../packs/packs.ts";
import { readControl, readWidgets } from "../widgets/read-widgets.ts";
import { type Problem, quote, warning } from "../wording.ts";
import { packSignature } from "./pack-signature.ts";
import { type SavedSocket, settleSockets } from "./settle-sockets.ts";

/** What reading a node needs from the canvas around it. */
export interface NodeContext {
  catalog: Catalog;
  /** The inputs of the subgraph of this id, under the names that the file gives them. */
  boundaryOf(className: string): { saved: string; name: string }[] | undefined;
  /** The source of the link of this id, which ends at an input of a node. */
  linkTo(node: string, input: string, linkId: Json | undefined): Link | undefined;
  report(node: string, problem: Problem): void;
}

const UNDERSTOOD = new Set(
  `id type pos size flags order mode inputs outputs title color bgcolor properties widgets_values
   widgets_values_named`.split(/\s+/),
);

/** A saved socket type, which may also be a list of options or a number. */
export function readSocket(saved: Json): Socket {
  const { name, type } = asObject(saved);
  return { name: asString(name) ?? "", type: Array.isArray(type) ? "COMBO" : asString(type) || "*" };
}

/** One node of a UI workflow. A subgraph instance gets its wires here, and its values once its subgraph is complete. */
export function readNode(id: string, saved: JsonObject, context: NodeContext): GraphNode {
  const node: GraphNode = { class: asString(saved.type) ?? "", inputs: {} };
  if (saved.mode === 2 || saved.mode === 4) node.mode = saved.mode === 2 ? "muted" : "bypassed";
  const carried = readCarried(saved);
  if (carried) node.carried = carried;
  const boundary = context.boundaryOf(node.class);
  const sockets = readInputSockets(saved, boundary);
  for (const { name, linkId } of sockets) {
    const link = context.linkTo(id, name, linkId);
    if (link) setOwn(node.inputs, name, { link });
  }
  if (boundary) return node;
  const browser = browserNode(node.class);
  if (browser) return readBrowserNode({ ...node, signature: savedSignature(saved, sockets) }, browser, saved);

  const values = saved.widgets_values ?? saved.widgets_values_named ?? undefined;
  node.unresolved = values === undefined ? {} : { values };
  const nodeClass = findClass(context.catalog, node.class);
  const read = nodeClass && readWidgets(node, nodeClass);
  if (!read || read.node.unresolved) return { ...node, signature: savedSignature(saved, sockets) };
  const problems = [
    ...read.problems,
    ...disagreements(read.node, saved.widgets_values_named),
    ...settleSockets(read.node, nodeClass, sockets),
  ];
  for (const problem of problems) context.report(id, problem);
  const signature = packSignature(read.node, nodeClass);
  if (!signature) return read.node;
  const further = asArray(saved.outputs).slice(signature.outputs.length).map(readSocket);
  read.node.signature = { ...signature, outputs: [...signature.outputs, ...further] };
  return read.node;
}

function readInputSockets(saved: JsonObject, boundary: ReturnType<NodeContext["boundaryOf"]>): SavedSocket[] {
  const sockets: SavedSocket[] = [];
  for (const socket of asArray(saved.inputs)) {
    if (!isJsonObject(socket)) continue;
    const { name, type } = readSocket(socket);
    sockets.push({ name, type, linkId: socket.link, isWidget: Boolean(socket.widget) });
  }
  if (!boundary && (sockets.length < 2 || new Set(sockets.map(({ name }) => name)).size === sockets.length))
    return sockets;
  const keyOf = boundary ? boundaryNames(boundary) : uniqueNames([], "#");
  return sockets.flatMap((socket) => {
    const name = keyOf(socket.name);
    return name === undefined ? [] : { ...socket, name };
  });
}

/** An instance may list fewer inputs than its subgraph has, in another order, and two may share a name. */
function boundaryNames(boundary: { saved: string; name: string }[]): (saved: string) => string | undefined {
  const waiting = new Map<string, string[]>();
  for (const { saved, name } of boundary.toReversed()) append(waiting, saved, name);
  return (saved) => waiting.get(saved)?.pop();
}

function savedSignature(saved: JsonObject, sockets: SavedSocket[]): Signature {
  return {
    inputs: sockets.map(({ name, type, isWidget }) => (isWidget ? { name, type, widget: true } : { name, type })),
    outputs: asArray(saved.outputs).map(readSocket),
  };
}

function readCarried(saved: JsonObject): JsonObject | undefined {
  let carried = remainder(saved, (key) => UNDERSTOOD.has(key));
  const properties = remainder(saved.properties, (key, value) => key === "Node name for S&R" && value === saved.type);
  const flags = remainder(saved.flags, (key) => key === "collapsed");
  if (properties) carried = carried ? { ...carried, properties } : { properties };
  return flags ? { ...carried, flags } : carried;
}

/** The fields of an object that are not understood, if there are any. */
function remainder(saved: Json | undefined, isUnderstood: (key: string, value: Json) => boolean) {
  let rest: JsonObject | undefined;
  const object = asObject(saved);
  for (const key in object) {
    const value = object[key] ?? null;
    if (isUnderstood(key, value)) continue;
    rest ??= {};
    setOwn(rest, key, value);
  }
  return rest;
}

function readBrowserNode(node: GraphNode, { kind, value: name }: BrowserNode, saved: JsonObject): GraphNode {
  const all = asArray(saved.widgets_values);
  const [value, ...rest] = all;
  const named = name !== undefined && value !== undefined;
  const control = kind === "primitive" && rest.length > 0 ? readControl(rest.shift()) : undefined;
  const inputs = named ? { ...node.inputs, [name]: compact({ value, control }) } : node.inputs;
  const extraValues = named ? rest : all.length > 0 ? all : asObject(saved.widgets_values);
  const hasExtra = Object.keys(extraValues).length > 0;
  return hasExtra ? { ...node, inputs, carried: { ...node.carried, extraValues } } : { ...node, inputs };
}

function disagreements(node: GraphNode, named: Json | undefined): Problem[] {
  if (!isJsonObject(named)) return [];
  return Object.entries(named).flatMap(([name, stale]) => {
    const value = getOwn(node.inputs, name)?.value;
    if (value === undefined || typeof stale === "object" || sameJson(value, stale)) return [];
    const message = `the file has two values for ${name}. Like ComfyUI, Gesso uses ${quote(value, name)} and not ${quote(stale, name)}.`;
    return warning("values_disagree", message);
  });
}
