import type { Catalog, InputSpec } from "../catalog/catalog.ts";
import {
  type Canvas,
  type GraphNode,
  type Link,
  type NodeLayout,
  SUBGRAPH_INPUTS,
  type Subgraph,
} from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import type { Shape, Shapes } from "../graph/shapes.ts";
import { asObject, type JsonObject } from "../json/json.ts";
import { getOwn, omit } from "../json/records.ts";
import { browserNode } from "../packs/packs.ts";
import { walkUpstream } from "../validate/walk-upstream.ts";
import { exportValues } from "./export-values.ts";
import { type LinkTable, savedId } from "./link-table.ts";

/** What exporting one canvas needs. */
export interface ExportContext {
  catalog: Catalog;
  shapes: Shapes;
  links: LinkTable;
}

const MODES = { muted: 2, bypassed: 4 };

/**
 * Enters a canvas's wires in the link table. The function that it returns writes the nodes, and is called once the
 * table is complete, because each output lists the wires that leave it.
 */
export function exportNodes(canvas: Canvas | Subgraph, { catalog, shapes, links }: ExportContext): () => JsonObject[] {
  const fedWidget = new Map<string, InputSpec>();
  const sourceType = ({ node, output }: Link) => {
    const source = getOwn(canvas.nodes, node);
    const sockets = source
      ? shapes.of(source).outputs
      : node === SUBGRAPH_INPUTS && "inputs" in canvas
        ? canvas.inputs
        : undefined;
    return sockets && (sockets[output]?.type ?? "*");
  };
  const entries = byId(canvas.nodes).map(([id, node]) => {
    const shape = shapes.of(node);
    const layout = getOwn(canvas.layout.nodes, id) ?? { x: 0, y: 0, width: 240, height: 100 };
    const specs = listedInputs(node, shape, layout);
    const names = new Set(specs.map((spec) => spec.name));
    const inputs = specs.map((spec, slot): JsonObject => {
      const link = getOwn(node.inputs, spec.name)?.link;
      const type = link && sourceType(link);
      if (link && spec.widget && !fedWidget.get(link.node)?.dynamicPrompts) fedWidget.set(link.node, spec);
      const base = spec.name.replace(/#\d+$/, "");
      return {
        ...labelled(layout.inputLabels, spec.name),
        name: names.has(base) ? base : spec.name,
        type: spec.type,
        ...(spec.optional && { shape: 7 }),
        ...(spec.widget && { widget: { name: spec.name } }),
        link:
          link && type
            ? links.add(link, { node: id, input: spec.name, slot, type: type === "*" ? spec.type : type })
            : null,
      };
    });
    return { id, node, shape, layout, inputs };
  });
  const sources = (id: string) =>
    Object.values(getOwn(canvas.nodes, id)?.inputs ?? {})
      .flatMap(({ link }) => link?.node ?? [])
      .sort();
  const order = new Map(
    [
      ...walkUpstream(
        entries.map(({ id }) => id),
        sources,
      ).reached,
    ].map((id, at) => [id, at]),
  );

  return () =>
    entries.map(({ id, node, shape, layout, inputs }) => {
      const widget = shape.kind === "primitive" ? fedWidget.get(id) : undefined;
      return {
        id: savedId(id),
        type: node.class,
        ...exportLook(layout, node),
        order: order.get(id) ?? 0,
        mode: node.mode ? MODES[node.mode] : 0,
        inputs,
        outputs: shape.outputs.map(({ name, type }, at) => ({
          ...labelled(layout.outputLabels, name),
          name,
          type,
          ...(widget && { widget: { name: widget.name } }),
          links: links.from(id, at),
        })),
        ...omit(node.carried ?? {}, ["properties", "flags", "extraValues"]),
        ...exportValues({ node, shape, feedsWildcards: widget?.dynamicPrompts ?? false }, catalog),
      };
    });
}

/** Like ComfyUI, this leaves out the socket of a widget that has no wire and no label. */
function listedInputs(node: GraphNode, shape: Shape, layout: NodeLayout): InputSpec[] {
  const ownWidget = browserNode(node.class)?.value;
  return shape.inputs.filter(({ name, widget, undeclared }) => {
    if (getOwn(node.inputs, name)?.link) return true;
    if (undeclared || name === ownWidget) return false;
    return !widget || shape.kind === "subgraph" || node.unresolved || Object.hasOwn(layout.inputLabels ?? {}, name);
  });
}

function labelled(labels: Record<string, string> | undefined, name: string): JsonObject {
  const label = getOwn(labels ?? {}, name);
  return label === undefined ? {} : { label };
}

function exportLook(
  { x, y, width, height, title, color, background, collapsed }: NodeLayout,
  node: GraphNode,
): JsonObject {
  return {
    pos: [x, y],
    size: [width, height],
    flags: { ...asObject(node.carried?.flags), ...(collapsed && { collapsed }) },
    ...(title !== undefined && { title }),
    ...(color !== undefined && { color }),
    ...(background !== undefined && { bgcolor: background }),
  };
}
