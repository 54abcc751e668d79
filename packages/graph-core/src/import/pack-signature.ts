import type { NodeClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import type { GraphNode, Signature } from "../graph/graph.ts";
import { presentValues, socketsFirst } from "../graph/shapes.ts";
import { compact } from "../json/records.ts";

/** What a node from a pack keeps of its class, so that it still draws and exports where the pack is not known. */
export function packSignature(node: GraphNode, nodeClass: NodeClass): Signature | undefined {
  if (!nodeClass.pack) return undefined;
  const specs = inputSpecs(nodeClass, presentValues(node));
  return {
    inputs: socketsFirst(specs).map(({ name, type, widget, widgetType, control, dynamicPrompts }) =>
      compact({ name, type, widget, widgetType, control, dynamicPrompts }),
    ),
    outputs: nodeClass.outputs.map(({ name, type }) => ({ name, type })),
  };
}
