import type { Box, Graph } from "../graph/graph.ts";
import { type Shape, Shapes } from "../graph/shapes.ts";
import { firstLook } from "./add-node.ts";
import { TITLE_BAR } from "./boxes.ts";
import type { EditContext } from "./edit.ts";
import { newNode } from "./new-node.ts";

/** What adding a class, or one of the graph's subgraphs, would make. The size includes the title bar. */
export function previewNode(
  { subgraphs }: Pick<Graph, "subgraphs">,
  className: string,
  context: EditContext,
): Shape & Pick<Box, "width" | "height"> {
  const node = Object.hasOwn(subgraphs, className) ? { class: className, inputs: {} } : newNode(className, context);
  const shape = new Shapes(subgraphs, context.catalog).of(node);
  const { width, height } = firstLook(shape);
  return { ...shape, width, height: height + TITLE_BAR };
}
