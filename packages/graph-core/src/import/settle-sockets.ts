import type { NodeClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import type { GraphNode, Socket } from "../graph/graph.ts";
import { presentValues } from "../graph/shapes.ts";
import type { Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { packOf } from "../packs/packs.ts";
import { type Problem, warning } from "../wording.ts";

/** An input as a file lists it on a node. */
export interface SavedSocket extends Socket {
  linkId: Json | undefined;
  isWidget: boolean;
}

/**
 * The buttons and players that the browser adds to a node, by type, with what they hold. A subgraph can promote one,
 * and it then has a place among the instance's values.
 */
const BROWSER_WIDGETS: Record<string, Json> = { IMAGEUPLOAD: "image", AUDIOUPLOAD: "", AUDIO_UI: "", PREVIEW_3D: "" };

/** Decides, in place, what becomes of each wired input of a node that its class does not declare. */
export function settleSockets(node: GraphNode, nodeClass: NodeClass, sockets: SavedSocket[]): Problem[] {
  const problems: Problem[] = [];
  const pack = packOf(node.class);
  let specs = nodeClass.inputs;
  for (const { name, type, isWidget } of sockets) {
    const input = getOwn(node.inputs, name);
    if (!input?.link) continue;
    const find = () => specs.find((spec) => spec.name === name);
    if (!find() && specs === nodeClass.inputs) specs = [...inputSpecs(nodeClass, presentValues(node))];
    const spec = find();
    const idle = getOwn(BROWSER_WIDGETS, type);
    // Any pack's browser code may add a widget, so only ComfyUI's own nodes are known to lack one.
    const isGone = spec
      ? pack.lacksWidget?.(node.class, spec)
      : isWidget && !nodeClass.pack && idle === undefined && input.value === undefined;
    if (isGone) {
      delete node.inputs[name];
      const message = `no longer has the widget "${name}", so the wire into it is left out, as it is in ComfyUI.`;
      problems.push(warning("dangling_link", message));
    } else if (!spec) {
      input.type = type;
      if (idle !== undefined) input.value = idle;
    }
  }
  return problems;
}
