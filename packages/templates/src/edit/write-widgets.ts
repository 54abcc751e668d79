import { type Catalog, type Graph, type Json, type SeedControl, sameJson, type Target } from "@gesso/graph-core";
import { applyEdit } from "@gesso/graph-core/edit";
import { Places } from "./places.ts";
import { readWidget } from "./read-widget.ts";

interface Writing {
  value?: Json;
  /** Set only on widgets that have a control. */
  control?: SeedControl;
  catalog: Catalog;
}

/** A graph in which the widgets behind these inputs hold a value. Inputs with no widget are skipped. */
export function writeWidgets(start: Graph, targets: Target[], { value, control, catalog }: Writing): Graph {
  let graph = start;
  for (const target of targets) {
    const places = new Places(graph, catalog);
    const reading = readWidget(places, target);
    if (!reading) continue;
    const { path, node, input } = reading.holder;
    if (value !== undefined && !sameJson(value, reading.value))
      graph = applyEdit(graph, { type: "set", node, input, value }, { catalog, path }).graph;
    if (!control || control === reading.control || !(reading.control ?? reading.spec.control)) continue;
    // A promoted widget is governed by the control of the widget inside.
    const at = places.shapeAt(reading.holder)?.kind === "subgraph" ? places.placeOf(target) : reading.holder;
    if (at)
      graph = applyEdit(
        graph,
        { type: "control", node: at.node, input: at.input, control },
        { catalog, path: at.path },
      ).graph;
  }
  return graph;
}
