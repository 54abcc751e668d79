import type { Canvas, Graph, GraphNode } from "../graph/graph.ts";
import { asArray, asObject, type JsonObject } from "../json/json.ts";
import { compact, getOwn, mapValues, unlessEmpty } from "../json/records.ts";

/**
 * A graph that was drawn from a prompt, with what only the file's own graph says: each node's pack and version, where
 * to get the models, and App mode's choices.
 */
export function keepHints(drawn: Graph, saved: Graph): Graph {
  const nodes = mapValues(drawn.nodes, (node, id) => {
    const original = savedNode(saved, id);
    const { cnr_id, aux_id, ver, models } = asObject(original?.carried?.properties);
    const properties = unlessEmpty(compact({ cnr_id, aux_id, ver, models }) as JsonObject);
    return properties && original?.class === node.class ? { ...node, carried: { ...node.carried, properties } } : node;
  });
  const { linearData } = asObject(saved.carried?.extra);
  const models = unlessEmpty(asArray(saved.carried?.models));
  const carried = compact({ ...drawn.carried, models, extra: linearData && { linearData } }) as JsonObject;
  return compact({ ...drawn, nodes, carried: unlessEmpty(carried) });
}

function savedNode(graph: Graph, flatId: string): GraphNode | undefined {
  let canvas: Canvas | undefined = graph;
  let node: GraphNode | undefined;
  for (const id of Object.hasOwn(graph.nodes, flatId) ? [flatId] : flatId.split(":")) {
    node = canvas && getOwn(canvas.nodes, id);
    canvas = node && getOwn(graph.subgraphs, node.class);
  }
  return node;
}
