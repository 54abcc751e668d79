import { type Catalog, findClass } from "../catalog/catalog.ts";
import type { GraphNode } from "../graph/graph.ts";
import type { Shape } from "../graph/shapes.ts";
import { asArray, asObject, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { browserNode, packOf } from "../packs/packs.ts";
import { widgetValue, writeWidgets } from "../widgets/write-widgets.ts";

/** What is known about a node that is being exported. */
export interface Exported {
  node: GraphNode;
  shape: Shape;
  /** For a primitive: whether the browser expands wildcards in a widget that it feeds. */
  feedsWildcards: boolean;
}

/** A node's `properties` and widget values, as its kind saves them. */
export function exportValues({ node, shape, feedsWildcards }: Exported, catalog: Catalog): JsonObject {
  const properties = asObject(node.carried?.properties);
  if (shape.kind === "subgraph") return instanceValues(node, shape, properties);
  const browser = browserNode(node.class);
  if (browser) {
    if (isJsonObject(node.carried?.extraValues)) return { properties, widgets_values: node.carried.extraValues };
    const { value: name = "" } = browser;
    const input = browser.value === undefined ? undefined : getOwn(node.inputs, name);
    const own = input ? [widgetValue(input, { name, type: "STRING", dynamicPrompts: feedsWildcards }) ?? null] : [];
    const values = [...own, ...(input?.control ? [input.control] : []), ...asArray(node.carried?.extraValues)];
    return values.length > 0 ? { properties, widgets_values: values } : { properties };
  }
  const all = { "Node name for S&R": node.class, ...properties, ...packOf(node.class).impliedProperties?.(node) };
  if (node.unresolved)
    return { properties: all, ...(node.unresolved.values !== undefined && { widgets_values: node.unresolved.values }) };
  if (!hasUnknownOrder(node, catalog)) {
    return {
      properties: all,
      ...writeWidgets(node, findClass(catalog, node.class)?.inputs ?? node.signature?.inputs ?? []),
    };
  }
  const named = Object.entries(node.inputs).flatMap(([name, { value }]): [string, Json][] =>
    value === undefined ? [] : [[name, value]],
  );
  return { properties: all, widgets_values_named: Object.fromEntries(named) };
}

/** Whether a node has values by name alone, with no class or signature to give their order. */
export function hasUnknownOrder(node: GraphNode, catalog: Catalog): boolean {
  if (node.unresolved || findClass(catalog, node.class) || browserNode(node.class) || node.signature?.inputs.length)
    return false;
  return Object.values(node.inputs).some(({ value }) => value !== undefined);
}

function instanceValues(node: GraphNode, shape: Shape, properties: JsonObject): JsonObject {
  const widgets = shape.inputs.filter((spec) => spec.widget && !spec.undeclared);
  const held = widgets.map(({ name }) => ({ name, value: getOwn(node.inputs, name)?.value }));
  const gap = held.findIndex(({ value }) => value === undefined);
  const listed = gap < 0 ? held : held.slice(0, gap);
  const all = { ...properties };
  // A list cannot skip the value of an unresolved node, so those after it go where ComfyUI reads values by name.
  const parked = held
    .slice(listed.length)
    .flatMap(({ name, value }) =>
      value === undefined
        ? []
        : [{ originalEntry: ["-1", name], reason: "missingSourceNode", attemptedAtVersion: 1, hostValue: value }],
    );
  if (parked.length > 0) all.proxyWidgetErrorQuarantine = parked;
  // ComfyUI pairs the values with these entries, so those that Gesso could not migrate must come after them.
  const proxies = asArray(properties.proxyWidgets);
  if (proxies.some((entry) => !asString(asArray(entry)[1])?.startsWith("$$"))) {
    all.proxyWidgets = [...listed.map(({ name }) => ["-1", name]), ...proxies];
  }
  return { properties: all, widgets_values: listed.map(({ value }) => value ?? null) };
}
