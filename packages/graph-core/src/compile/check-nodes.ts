import { type Catalog, findClass } from "../catalog/catalog.ts";
import { asObject, asString } from "../json/json.ts";
import { error, type Problem, quote, warning } from "../wording.ts";
import type { FlatNode } from "./expand-subgraphs.ts";
import type { Trace } from "./trace-graph.ts";

/** Widgets whose value the browser captures at the moment of queueing. */
const CAPTURED = new Set(["LOAD_3D", "WEBCAM", "AUDIO_RECORD"]);

/** Reports, by name, each active node that cannot be compiled. */
export function checkNodes({ active, report }: Trace, catalog: Catalog): void {
  const ids = new Set<string>();
  for (const at of active) {
    if (at.node.unresolved) report(at, refusal(at, catalog));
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

function refusal({ node }: FlatNode, catalog: Catalog): Problem {
  if (/^workflow[>/]/.test(node.class)) {
    return error(
      "group_node",
      "is a group node, which Gesso cannot compile. Convert it to nodes or a subgraph in ComfyUI, or import a picture that the workflow made.",
    );
  }
  if (findClass(catalog, node.class)) {
    return error(
      "unreadable_values",
      "was saved by an old version of its pack, in an order that is no longer known. Open and save the workflow in ComfyUI.",
    );
  }
  if (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(node.class)) {
    return error(
      "missing_subgraph",
      "is a subgraph whose definition is not in the file. Export the whole workflow from ComfyUI again.",
    );
  }
  const properties = asObject(node.carried?.properties);
  const pack = asString(properties.cnr_id) ?? asString(properties.aux_id);
  const owner =
    pack === "comfy-core" ? "the version of ComfyUI that has it" : pack ? `the pack ${quote(pack)}` : "its node pack";
  const message = `the class ${quote(node.class)} is not in the catalog, so its values cannot be read. Use a backend or a catalog with ${owner}, or import the workflow in API format.`;
  return error("missing_node_type", message);
}
