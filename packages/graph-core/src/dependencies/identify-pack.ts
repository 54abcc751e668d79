import { type Catalog, findClass } from "../catalog/catalog.ts";
import type { GraphNode } from "../graph/graph.ts";
import { asObject, asString } from "../json/json.ts";
import { compact } from "../json/records.ts";
import { comfyCore } from "../packs/comfy-core.ts";
import { packOf } from "../packs/packs.ts";

/** Where a class comes from. */
export interface PackIdentity {
  /** What to call it: its registry id, or else its folder or its repository. */
  name: string;
  /** ComfyUI itself, and not a pack. */
  isCore: boolean;
  /** Its id in the Comfy Registry. */
  registryId?: string;
  /** `owner/name` on GitHub. */
  repository?: string;
  /** Its folder in the `custom_nodes` of the backend whose catalog has the class. */
  folder?: string;
  /** The version or commit that the node was saved with. */
  version?: string;
}

/** Marks that one pack alone puts on the names of its classes, by registry id. */
const MARKS: [RegExp, string][] = [
  [/^Comfy(UI)?Deploy[A-Z]/, "comfyui-deploy"],
  [/[a-z\d]KJ([vV]\d)?$/, "comfyui-kjnodes"],
  [/^ADE_/, "comfyui-animatediff-evolved"],
  [/^ACN_/, "comfyui-advanced-controlnet"],
  [/^easy [a-zA-Z]/, "comfyui-easy-use"],
  [/ \/\/Inspire$/, "comfyui-inspire-pack"],
];

/** The pack of a node's class, from the catalog, the node's saved properties or the class's name. Nothing if none tells. */
export function identifyPack(node: Pick<GraphNode, "class" | "carried">, catalog: Catalog): PackIdentity | undefined {
  const properties = asObject(node.carried?.properties);
  const [savedId, repository, version] = [properties.cnr_id, properties.aux_id, properties.ver].map(
    (text) => asString(text)?.trim() || undefined,
  );
  const nodeClass = findClass(catalog, node.class);
  const folder = nodeClass?.pack;
  const marked = markedPack(node.class);
  const savedAsCore = savedId === comfyCore.id;
  if (nodeClass ? !folder : !marked && (savedAsCore || Object.hasOwn(comfyCore.browserNodes ?? {}, node.class)))
    return compact({ name: "ComfyUI", isCore: true, version: savedAsCore ? version : undefined });
  const registryId = savedAsCore ? marked : (savedId ?? (repository ? undefined : marked));
  const name = registryId ?? folder ?? repository;
  if (name === undefined) return undefined;
  return compact({ name, isCore: false, registryId, repository, folder, version: savedAsCore ? undefined : version });
}

/** What a pack's folder, registry id, `owner/name` and repository address have in common. */
export function packKey(spelling: string): string {
  const last = spelling.split("/").findLast(Boolean) ?? spelling;
  // A folder from a zip ends in its branch, and one from ComfyUI-Manager may end in its version.
  return last
    .toLowerCase()
    .replace(/(\.git|-main|-master|@[\w.-]{1,40})$/, "")
    .replace(/[_ ]/g, "-");
}

function markedPack(className: string): string | undefined {
  const pack = packOf(className);
  return pack === comfyCore ? MARKS.find(([mark]) => mark.test(className))?.[1] : pack.id;
}
