import { WorkflowError } from "../finding.ts";
import { asArray, asId, asNumber, asObject, isJsonObject, type JsonObject } from "../json/json.ts";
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

function rewire(node: JsonObject, links: JsonObject[]): JsonObject {
  const inputs = [...asArray(node.inputs)];
  for (const { id = null, target_slot } of links) {
    const slot = asNumber(target_slot) ?? -1;
    if (!isJsonObject(inputs[slot])) {
      const message = `The copy of node #${asId(node.id)} lacks an input that a wire leads to. In ComfyUI, choose Export, and use that file.`;
      throw new WorkflowError("incomplete_copy", message);
    }
    inputs[slot] = { ...asObject(inputs[slot]), link: id };
  }
  return { ...node, inputs };
}
