import { type Catalog, findClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import { successorOf } from "../catalog/retired.ts";
import type { GraphNode, Input, Link, Signature, Socket } from "../graph/graph.ts";
import { uniqueNames } from "../graph/ids.ts";
import { presentValues } from "../graph/shapes.ts";
import { asArray, asObject, asString, isJsonObject, type Json, type JsonObject, sameJson } from "../json/json.ts";
import { compact, getOwn, mapValues, omit, setOwn, unlessEmpty } from "../json/records.ts";
import type { BrowserNode } from "../packs/pack.ts";
import { browserNode } from "../packs/packs.ts";
import { readControl, readWidgets } from "../widgets/read-widgets.ts";
import { type Problem, quote, warning } from "../wording.ts";
import { packSignature } from "./pack-signature.ts";

/** What reading a node needs from the canvas around it. */
export interface NodeContext {
  catalog: Catalog;
  /** The inputs of the subgraph of this id, under the names that the file gives them. */
  boundaryOf(className: string): { saved: string; name: string }[] | undefined;
  /** The source of the link of this id, which ends at this input. */
  linkTo(input: string, linkId: Json | undefined): Link | undefined;
  report(problem: Problem): void;
}

const UNDERSTOOD =
  "id type pos size flags order mode inputs outputs title color bgcolor properties widgets_values widgets_values_named".split(
    " ",
  );

/** A saved socket type, which may also be a list of options or a number. */
export function readSocket({ name, type }: JsonObject): Socket {
  return { name: asString(name) ?? "", type: Array.isArray(type) ? "COMBO" : asString(type) || "*" };
}

/** One node of a UI workflow. A subgraph instance gets its wires here, and its values once its subgraph is complete. */
export function readNode(saved: JsonObject, className: string, context: NodeContext): GraphNode {
  const boundary = context.boundaryOf(className);
  const keyOf = boundary ? boundaryNames(boundary) : uniqueNames([], "#");
  const inputs: Record<string, Input> = {};
  const signature: Signature = { inputs: [], outputs: asArray(saved.outputs).map(asObject).map(readSocket) };
  for (const socket of asArray(saved.inputs).filter(isJsonObject)) {
    const { name: savedName, type } = readSocket(socket);
    const name = keyOf(savedName);
    if (name === undefined) continue;
    signature.inputs.push(socket.widget ? { name, type, widget: true } : { name, type });
    const link = context.linkTo(name, socket.link);
    if (link) setOwn(inputs, name, { link });
  }
  const mode = saved.mode === 2 ? "muted" : saved.mode === 4 ? "bypassed" : undefined;
  const node: GraphNode = compact({ class: className, mode, inputs, carried: readCarried(saved, className) });
  if (boundary) return node;
  const browser = browserNode(className);
  if (browser) return readBrowserNode({ ...node, signature }, browser, saved.widgets_values);
  const values = saved.widgets_values ?? saved.widgets_values_named ?? undefined;
  return resolve(
    { ...node, signature, unresolved: compact({ values }) },
    asObject(saved.widgets_values_named),
    context,
  );
}

/** An instance may list fewer inputs than its subgraph has, in another order, and two may share a name. */
function boundaryNames(boundary: { saved: string; name: string }[]): (saved: string) => string | undefined {
  const waiting = new Map<string, string[]>();
  for (const { saved, name } of boundary.toReversed()) waiting.set(saved, [...(waiting.get(saved) ?? []), name]);
  return (saved) => waiting.get(saved)?.pop();
}

function readCarried(saved: JsonObject, className: string): JsonObject | undefined {
  const carried = omit(saved, UNDERSTOOD);
  const all = asObject(saved.properties);
  const properties = unlessEmpty(all["Node name for S&R"] === className ? omit(all, ["Node name for S&R"]) : all);
  const flags = unlessEmpty(omit(asObject(saved.flags), ["collapsed"]));
  if (properties) carried.properties = properties;
  if (flags) carried.flags = flags;
  return unlessEmpty(carried);
}

function readBrowserNode(node: GraphNode, { kind, value: name }: BrowserNode, saved: Json | undefined): GraphNode {
  const [value, ...rest] = asArray(saved);
  const named = name !== undefined && value !== undefined;
  const control = kind === "primitive" && rest.length > 0 ? readControl(rest.shift()) : undefined;
  const inputs = named ? { ...node.inputs, [name]: compact({ value, control }) } : node.inputs;
  const extraValues = named ? rest : asArray(saved);
  return extraValues.length > 0 ? { ...node, inputs, carried: { ...node.carried, extraValues } } : { ...node, inputs };
}

function resolve(unresolved: GraphNode, named: JsonObject, { catalog, report }: NodeContext): GraphNode {
  const successor = successorOf(unresolved.class, catalog);
  const nodeClass = findClass(catalog, successor ?? unresolved.class);
  if (!nodeClass) return unresolved;
  if (successor)
    report(
      warning("retired_node", `the class ${quote(unresolved.class)} is retired, and is read as ${quote(successor)}.`),
    );
  const { node, problems } = readWidgets({ ...unresolved, class: successor ?? unresolved.class }, nodeClass);
  if (node.unresolved) return node;
  for (const problem of problems) report(problem);
  for (const [name, stale] of Object.entries(named)) {
    const value = getOwn(node.inputs, name)?.value;
    if (value === undefined || typeof stale === "object" || sameJson(value, stale)) continue;
    report(
      warning(
        "values_disagree",
        `the file has two values for ${name}. Like ComfyUI, Gesso uses ${quote(value)} and not ${quote(stale)}.`,
      ),
    );
  }
  const declared = new Set(inputSpecs(nodeClass, presentValues(node)).map((spec) => spec.name));
  const savedTypes = new Map(unresolved.signature?.inputs.map(({ name, type }) => [name, type]));
  const inputs = mapValues(node.inputs, (input, name) =>
    input.link && !declared.has(name) ? { ...input, type: savedTypes.get(name) ?? "*" } : input,
  );
  return compact({ ...node, inputs, signature: packSignature(node, nodeClass) });
}
