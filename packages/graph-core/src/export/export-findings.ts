import type { Catalog } from "../catalog/catalog.ts";
import type { Finding } from "../finding.ts";
import type { Graph } from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import { Shapes } from "../graph/shapes.ts";
import { getOwn } from "../json/records.ts";
import { error, findingAt, quote } from "../wording.ts";
import { hasUnknownOrder } from "./export-values.ts";
import { strandedInputs, wireLiterals } from "./wire-literals.ts";

/** The values that ComfyUI would not find in an export. Only a graph that came from an API prompt can have any. */
export function exportFindings(saved: Graph, catalog: Catalog): Finding[] {
  const graph = wireLiterals(saved, catalog);
  const shapes = new Shapes(graph.subgraphs, catalog);
  return [graph, ...Object.values(graph.subgraphs)].flatMap((canvas) =>
    byId(canvas.nodes).flatMap(([id, node]) => {
      const shape = shapes.of(node);
      const place = { node: id, title: getOwn(canvas.layout.nodes, id)?.title ?? shape.title };
      if (shape.kind === "unresolved" && hasUnknownOrder(node, catalog)) {
        const message = `the class ${quote(node.class)} is not in the catalog, so the order of its widgets is unknown. Use a backend or a catalog that has it.`;
        return [findingAt(place, error("missing_node_type", message))];
      }
      const stranded = error(
        "literal_for_link",
        "holds a value that the editor has no widget for. Wire a node to it, or keep the workflow in API format.",
      );
      return strandedInputs(node, shape).map(({ name }) => findingAt({ ...place, input: name }, stranded));
    }),
  );
}
