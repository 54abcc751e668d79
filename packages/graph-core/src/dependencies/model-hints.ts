import type { Graph, GraphNode } from "../graph/graph.ts";
import { asArray, asObject, asString, type Json } from "../json/json.ts";
import { append, compact } from "../json/records.ts";
import { browserNode } from "../packs/packs.ts";
import { hideKeys } from "../secrets/hide-keys.ts";
import type { ModelDependency } from "./dependencies.ts";
import { baseName, currentFolder } from "./model-folder.ts";

/** What a file says of a model that it names. */
export type Hint = Pick<ModelDependency, "name" | "folder" | "url" | "hash" | "hashType">;

/** A Markdown link with its text, or a bare address. */
const LINK = /(?:\[([^[\]\n]{1,300})\]\()?(https?:\/\/[^\s<>"'`()[\]]+)/gi;

/** A function that gives what a graph says of a file: its node's own word first, then other nodes', then the notes'. */
export function modelHints(
  graph: Graph,
): (name: string, node: Pick<GraphNode, "carried">, folder?: string) => Partial<Hint> {
  const canvases = [graph, ...Object.values(graph.subgraphs)];
  const nodes = canvases.flatMap((canvas) => Object.values(canvas.nodes));
  const byName = new Map<string, Hint[]>();
  const all = [
    ...nodes.flatMap(ownHints),
    ...canvases.flatMap(({ carried }) => readHints(carried?.models)),
    ...nodes.flatMap(noteHints),
  ];
  for (const hint of all) append(byName, baseName(hint.name), hint);

  return (name, node, folder) => {
    const own = ownHints(node).filter((hint) => baseName(hint.name) === baseName(name));
    // Names such as model.safetensors come up in several folders.
    const other = byName.get(baseName(name))?.find((hint) => !folder || !hint.folder || hint.folder === folder);
    const hints = other ? [...own, other] : own;
    const { url, hash, hashType } = hints.find((hint) => hint.url) ?? hints[0] ?? {};
    return compact({ folder: hints.find((hint) => hint.folder)?.folder, url: url && withoutKeys(url), hash, hashType });
  };
}

function ownHints({ carried }: Pick<GraphNode, "carried">): Hint[] {
  return readHints(asObject(carried?.properties).models);
}

function readHints(saved: Json | undefined): Hint[] {
  return asArray(saved)
    .map(asObject)
    .flatMap(({ name, directory, url, hash, hash_type }) => {
      if (typeof name !== "string") return [];
      return {
        name,
        folder: typeof directory === "string" && directory ? currentFolder(directory) : undefined,
        url: /^https?:\/\/[^\s\p{Cc}]+$/iu.exec(asString(url)?.trim() ?? "")?.[0],
        hash: asString(hash) || undefined,
        hashType: asString(hash_type) || undefined,
      };
    });
}

/** A download link often has its author's token in the query, and is of use without it. */
function withoutKeys(url: string): string {
  return hideKeys(url) === url ? url : hideKeys(url.replace(/\?.*/, ""));
}

function noteHints(node: GraphNode): Hint[] {
  const text = browserNode(node.class)?.kind === "note" ? asString(node.inputs.text?.value) : undefined;
  return [...(text ?? "").matchAll(LINK)].flatMap(([, label, address = ""]) => {
    const url = /[.,;]$/.test(address) ? address.slice(0, -1) : address;
    const linked = baseName(url.split(/[?#]/, 1)[0] ?? "").replaceAll("%20", " ");
    const names = new Set([linked, label?.replace(/[`*\\]/g, "").trim() ?? ""]);
    return [...names].filter(Boolean).map((name) => ({ name, url }));
  });
}
