import { subgraphOrder } from "../graph/check-nesting.ts";
import type { GraphNode, NodeLayout } from "../graph/graph.ts";
import type { Shape } from "../graph/shapes.ts";
import { getOwn } from "../json/records.ts";
import { measureNode } from "../layout/measure-node.ts";
import { TITLE_BAR } from "./boxes.ts";
import type { Point } from "./edit.ts";
import { completeInstance } from "./instances.ts";
import { newNode } from "./new-node.ts";
import { refuse } from "./refuse.ts";
import type { Sheet } from "./sheet.ts";

/** Adds a node of a class, or an instance of one of the graph's subgraphs, and returns its id. */
export function addNode(sheet: Sheet, className: string, at: Point): string {
  const { draft } = sheet;
  const isInstance = Object.hasOwn(draft.graph.subgraphs, className);
  const node: GraphNode = isInstance ? { class: className, inputs: {} } : newNode(className, draft.context);
  const id = draft.newNodeId();
  sheet.put(id, node);
  if (isInstance) refuseRecursion(sheet);
  sheet.place(id, { x: at.x, y: at.y + TITLE_BAR, ...firstLook(sheet.shape(id)) });
  if (isInstance) completeInstance(sheet, id);
  return id;
}

/** Refuses a draft in which a subgraph has come to hold an instance of itself. */
function refuseRecursion({ draft, id }: Sheet): void {
  if (id === undefined || subgraphOrder(draft.graph).cycles.length === 0) return;
  refuse(`The subgraph "${getOwn(draft.graph.subgraphs, id)?.name}" cannot go inside itself.`);
}

/** The size and colours of a new node. */
export function firstLook(shape: Shape): Omit<NodeLayout, "x" | "y"> {
  if (shape.kind === "reroute") return { width: 75, height: 26 };
  if (shape.kind === "primitive") return { width: 240, height: 60 };
  if (shape.kind === "note") return { width: 320, height: 140, color: "#432", background: "#653" };
  if (shape.kind === "set" || shape.kind === "get") return { width: 210, height: 60 };
  return measureNode(shape, shape.title);
}
