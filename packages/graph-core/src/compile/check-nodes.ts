import { type Catalog, findClass } from "../catalog/catalog.ts";
import { browserNode } from "../packs/packs.ts";
import { missingClass } from "../validate/missing-class.ts";
import { readWidgets } from "../widgets/read-widgets.ts";
import { error, type Problem, warning } from "../wording.ts";
import type { FlatNode } from "./expand-subgraphs.ts";
import type { Trace } from "./trace-graph.ts";

/** Widgets whose value the browser captures at the moment of queueing. */
const CAPTURED = new Set(["LOAD_3D", "LOAD_3D_ADVANCED", "WEBCAM", "AUDIO_RECORD"]);

/** Reports, by name, each active node that cannot be compiled. */
export function checkNodes({ nodes, active, report }: Trace, catalog: Catalog): void {
  for (const at of nodes) {
    const caveat = at.shape.kind === "browser" && !at.node.mode && browserNode(at.node.class)?.caveat;
    if (caveat) report(at, warning("needs_browser", caveat));
  }
  const explain = missingClass(catalog);
  const ids = new Set<string>();
  for (const at of active) {
    if (at.node.unresolved) report(at, refusal(at, catalog) ?? explain(at.node));
    if (ids.has(at.flatId))
      report(
        at,
        error("duplicate_id", "has the same id as a node inside a subgraph. Copy and paste it to give it a new one."),
      );
    ids.add(at.flatId);
    for (const { name, type } of at.shape.inputs) {
      if (!CAPTURED.has(type)) continue;
      report(
        at,
        warning(
          "needs_browser",
          "is captured by ComfyUI's browser at each run, which Gesso cannot do. Load a saved file instead.",
        ),
        name,
      );
    }
  }
}

/** Why a node is unresolved, unless it is simply that its class is missing. */
function refusal({ node }: FlatNode, catalog: Catalog): Problem | undefined {
  if (/^workflow[>/]/.test(node.class)) {
    return error(
      "group_node",
      "is a group node, which Gesso cannot compile. Convert it to nodes or a subgraph in ComfyUI, or import a picture that the workflow made.",
    );
  }
  const nodeClass = findClass(catalog, node.class);
  const [obstacle] = nodeClass ? readWidgets(node, nodeClass).problems : [];
  if (obstacle) return obstacle;
  if (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(node.class)) {
    return error(
      "missing_subgraph",
      "is a subgraph whose definition is not in the file. Export the whole workflow from ComfyUI again.",
    );
  }
  return undefined;
}
