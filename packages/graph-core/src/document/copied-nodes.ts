import { WorkflowError } from "../finding.ts";
import { asArray, asId, asNumber, asObject, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { append, omit } from "../json/records.ts";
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
export function fromCopiedNodes(saved: JsonObject): JsonObject {
  if (saved.version !== undefined || !Array.isArray(saved.subgraphs) || !Array.isArray(saved.links)) return saved;
  const arriving = new Map<string | undefined, JsonObject[]>();
  for (const link of saved.links.filter(isJsonObject)) append(arriving, asId(link.target_id), link);
  const nodes = asArray(saved.nodes).map((node) =>
    isJsonObject(node) ? rewire(node, arriving.get(asId(node.id)) ?? []) : node,
  );
  return { ...omit(saved, ["subgraphs"]), version: 1, nodes, definitions: { subgraphs: saved.subgraphs } };
}

/**
 * A wire names its input by position, but the copy is made with no wires, so inputs that grew with them are gone from it
 * and later ones have moved up. A position is trusted only up to the first input that can grow, and if the types agree.
 */
function rewire(node: JsonObject, links: JsonObject[]): JsonObject {
  const inputs = asArray(node.inputs).map(asObject);
  const growing = inputs.findIndex(({ name }) => asString(name)?.includes("."));
  for (const { id = null, target_slot, type } of links) {
    const slot = asNumber(target_slot) ?? -1;
    const input = inputs[slot];
    if (!input || (growing >= 0 && slot > growing) || !mayFit(type, input.type)) {
      const message = `ComfyUI's copy of ${asString(node.type)} (#${asId(node.id)}) does not say which input each wire leads to. In ComfyUI, choose Export, and use that file.`;
      throw new WorkflowError("incomplete_copy", message);
    }
    inputs[slot] = { ...input, link: id };
  }
  return { ...node, inputs };
}

function mayFit(...types: (Json | undefined)[]): boolean {
  const [sent = [], taken = []] = types.map((type) => (asString(type) || "*").split(","));
  return [...sent, ...taken].includes("*") || sent.some((type) => taken.includes(type));
}
