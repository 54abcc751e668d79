import { type Catalog, findClass } from "../catalog/catalog.ts";
import { growingInputs, memberNames } from "../catalog/input-specs.ts";
import { WorkflowError } from "../finding.ts";
import { presentValues } from "../graph/shapes.ts";
import { asArray, asId, asNumber, asObject, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { append, omit } from "../json/records.ts";
import { readWidgets } from "../widgets/read-widgets.ts";
import { decodeText } from "./decode-text.ts";

/** The JSON that Ctrl+C in ComfyUI hides in the clipboard's HTML, if this is that HTML. */
export function copiedJson(html: string): string | undefined {
  const packed = /^\s*</.test(html) ? /<span data-metadata="([A-Za-z0-9+/=]*)"/.exec(html)?.[1] : undefined;
  if (!packed?.startsWith(btoa('{"nodes":'))) return undefined;
  try {
    const letters = atob(packed);
    return decodeText(new Uint8Array(letters.length).map((_, at) => letters.charCodeAt(at)));
  } catch {
    throw new WorkflowError("truncated", "The nodes on the clipboard are damaged. Copy them in ComfyUI again.");
  }
}

/**
 * Copied nodes as a saved workflow has them; any other workflow as it is. A copy has no version, keeps its subgraphs at the
 * top, and records each wire only in the link table.
 */
export function fromCopiedNodes(saved: JsonObject, catalog?: Catalog): JsonObject {
  if (saved.version !== undefined || !Array.isArray(saved.subgraphs) || !Array.isArray(saved.links)) return saved;
  const arriving = new Map<string | undefined, JsonObject[]>();
  for (const link of saved.links.filter(isJsonObject)) append(arriving, asId(link.target_id), link);
  const instances = new Set(saved.subgraphs.map((subgraph) => asObject(subgraph).id));
  const nodes = asArray(saved.nodes).map((node) => {
    if (!isJsonObject(node)) return node;
    const links = arriving.get(asId(node.id)) ?? [];
    const isSettled = links.length === 0 || instances.has(node.type);
    return rewire(
      node,
      links,
      isSettled ? asArray(node.inputs).map(asObject) : catalog && regrown(node, links, catalog),
    );
  });
  return { ...omit(saved, ["subgraphs"]), version: 1, nodes, definitions: { subgraphs: saved.subgraphs } };
}

/**
 * A wire names its input by position, but the copy is made with no wires, so inputs that grew with them are gone from it,
 * or at its end. Without the class, a position is trusted only up to the first input that can grow.
 * Either way the types must agree.
 */
function rewire(node: JsonObject, links: JsonObject[], grown: JsonObject[] | undefined): JsonObject {
  const inputs = grown ?? asArray(node.inputs).map(asObject);
  const growing = grown ? -1 : inputs.findIndex(({ name }) => asString(name)?.includes("."));
  for (const { id = null, target_slot, type } of links) {
    // Gesso's own copies name the input.
    const named = inputs.findIndex(({ name }) => name === target_slot);
    const slot = asNumber(target_slot) ?? named;
    const input = inputs[slot];
    if (!input || (growing >= 0 && slot > growing && named < 0) || !mayFit(type, input.type)) {
      const message = `ComfyUI's copy of ${asString(node.type)} (#${asId(node.id)}) does not say which input each wire leads to. In ComfyUI, choose Export, and use that file.`;
      throw new WorkflowError("incomplete_copy", message);
    }
    inputs[slot] = { ...input, link: id };
  }
  return { ...node, inputs };
}

/** The inputs as they were before the copy: a group's members in a row, up to a free one unless it is full. */
function regrown(saved: JsonObject, links: JsonObject[], catalog: Catalog): JsonObject[] | undefined {
  const name = asString(saved.type) ?? "";
  const nodeClass = findClass(catalog, name);
  const read =
    nodeClass && readWidgets({ class: name, inputs: {}, unresolved: { values: saved.widgets_values } }, nodeClass);
  if (!read || read.node.unresolved) return undefined;
  const next = new Map<Json | undefined, string | undefined>();
  for (const group of growingInputs(nodeClass.inputs, presentValues(read.node))) {
    const members = memberNames(group.name, group.grow);
    for (const [at, member] of members.entries()) next.set(member, members[at + 1]);
  }
  const listed = asArray(saved.inputs).map(asObject);
  const byName = new Map(listed.map((input) => [input.name, input]));
  const wired = new Set(links.map((link) => link.target_slot));
  const later = new Set<Json | undefined>(next.values());
  const inputs: JsonObject[] = [];
  for (const input of listed.filter(({ name = "" }) => !later.has(name))) {
    inputs.push(input);
    for (let member = next.get(input.name); member !== undefined; member = next.get(member)) {
      if (!byName.has(member) && !wired.has(inputs.length - 1)) break;
      inputs.push(byName.get(member) ?? { name: member, type: input.type ?? "*" });
    }
  }
  return inputs;
}

function mayFit(...types: (Json | undefined)[]): boolean {
  const [sent = [], taken = []] = types.map((type) => (asString(type) || "*").split(","));
  return [...sent, ...taken].includes("*") || sent.some((type) => taken.includes(type));
}
