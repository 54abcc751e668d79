import type { Canvas, Graph, GraphNode, Subgraph } from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import type { Shape, Shapes } from "../graph/shapes.ts";
import { getOwn } from "../json/records.ts";
import { type Broadcasted, broadcastLinks } from "../packs/use-everywhere/broadcast-links.ts";
import { type Problem, warning } from "../wording.ts";
import type { WorkBudget } from "../work-budget.ts";

/** The root canvas, or the inside of one subgraph instance. */
export interface Scope {
  /** Tells scopes apart. */
  number: number;
  canvas: Canvas | Subgraph;
  nodes: Map<string, FlatNode>;
  /** The ids of the instances that lead here from the root. */
  path: string[];
  instance?: FlatNode;
}

/** A node in one scope. A node of a subgraph is here once for each instance. */
export interface FlatNode {
  flatId: string;
  id: string;
  title: string;
  node: GraphNode;
  shape: Shape;
  scope: Scope;
  /** An instance's contents, unless they are switched off. */
  inside?: Scope;
}

/** Takes note of a problem at a node. */
export type Report = (at: FlatNode, problem: Problem, input?: string) => void;

/** Every node of a graph, with each subgraph instance followed by its own copy of the contents. */
export function expandSubgraphs(
  graph: Graph,
  { shapes, budget, report }: { shapes: Shapes; budget: WorkBudget; report: Report },
): FlatNode[] {
  const all: FlatNode[] = [];
  const broadcasted = new Map<Canvas, Broadcasted>();

  function expand(saved: Canvas, instance?: FlatNode): Scope {
    const { canvas, problems } = broadcasted.get(saved) ?? broadcastLinks({ canvas: saved, shapes, budget });
    broadcasted.set(saved, { canvas, problems });
    const scope: Scope = {
      number: all.length,
      canvas,
      nodes: new Map(),
      path: instance ? [...instance.scope.path, instance.id] : [],
      instance,
    };
    for (const [id, node] of byId(canvas.nodes)) {
      const shape = shapes.of(node);
      const title = getOwn(canvas.layout.nodes, id)?.title ?? shape.title;
      const flat: FlatNode = { flatId: instance ? `${instance.flatId}:${id}` : id, id, title, node, shape, scope };
      scope.nodes.set(id, flat);
      all.push(flat);
      const subgraph = getOwn(graph.subgraphs, node.class);
      if (!subgraph || (node.mode && !instance)) continue;
      if (node.mode) {
        const message = `is ${node.mode}, but ComfyUI still sends the contents of a subgraph inside another. Mute any output nodes in it too.`;
        report(flat, warning("nested_instance_runs", message));
      }
      flat.inside = expand(subgraph, flat);
    }
    for (const [id, problem] of problems) {
      const at = scope.nodes.get(id);
      if (at) report(at, problem);
    }
    return scope;
  }

  expand(graph);
  return all;
}
