import { type Catalog, findClass } from "../catalog/catalog.ts";
import type { Graph, GraphNode } from "../graph/graph.ts";
import { readLinks } from "../import/read-links.ts";
import { asArray, asId, asObject, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { append, getOwn, mapValues } from "../json/records.ts";
import type { Limits } from "../limits.ts";
import { packOf } from "../packs/packs.ts";
import { walkWidgetSlots } from "../widgets/widget-slots.ts";
import type { Fix } from "./fix.ts";
import { type Edit, locateFixes } from "./locate-fixes.ts";
import { replaceSavedNodes } from "./replace-saved-nodes.ts";

/** One place in a node's saved list, with the input that it is for and what the node holds there. */
interface Slot {
  name?: string;
  value: Json | undefined;
}

/** An editor file with these fixes written into its own JSON, and nothing else changed. `graph` is what it reads as. */
export function fixSavedWorkflow(
  saved: JsonObject,
  fixes: readonly Fix[],
  { graph, catalog, limits }: { graph: Graph; catalog: Catalog; limits: Limits },
): JsonObject {
  const edits = locateFixes(graph, fixes, catalog, limits);
  function visit(canvas: JsonObject, id: string | null): JsonObject {
    const fixed = fixCanvas(canvas, edits.get(id) ?? [], catalog);
    const definitions = asObject(canvas.definitions);
    if (!Array.isArray(definitions.subgraphs)) return fixed;
    const subgraphs = definitions.subgraphs.map((inner) =>
      isJsonObject(inner) ? visit(inner, asId(inner.id) ?? "") : inner,
    );
    return { ...fixed, definitions: { ...definitions, subgraphs } };
  }
  return visit(saved, null);
}

function fixCanvas(saved: JsonObject, edits: Edit[], catalog: Catalog): JsonObject {
  if (edits.length === 0) return saved;
  const retired = new Set(edits.filter(({ fix }) => fix.kind === "replace").map(({ id }) => id));
  const { canvas } = replaceSavedNodes(saved, catalog, retired);
  const byId = new Map<string | undefined, Edit[]>();
  for (const edit of [...edits, ...primitiveEdits(canvas, edits)]) append(byId, edit.id, edit);
  const nodes = asArray(canvas.nodes).map(
    (node) =>
      byId.get(asId(asObject(node).id))?.reduce((held, edit) => fixNode(held, edit, catalog), asObject(node)) ?? node,
  );
  return { ...canvas, nodes };
}

function fixNode(saved: JsonObject, { node, fix }: Edit, catalog: Catalog): JsonObject {
  if (fix.kind === "replace") return saved;
  const slots = slotsOf(node, catalog);
  const { widgets_values: list, widgets_values_named: named } = saved;
  if (fix.kind === "respell")
    return respell(
      saved,
      fix,
      slots.findIndex(({ name }) => name === fix.input),
    );
  const fillNamed = (values: JsonObject) => ({
    ...values,
    ...mapValues(fix.values, (value, name) => getOwn(values, name) ?? value),
  });
  const fixed = isJsonObject(named) ? { ...saved, widgets_values_named: fillNamed(named) } : saved;
  if (isJsonObject(list)) return { ...fixed, widgets_values: fillNamed(list) };
  // A pack's own order is not the order of the slots.
  if (packOf(node.class).readValues?.(node, list) !== undefined) return saved;
  return !list && isJsonObject(named)
    ? fixed
    : { ...fixed, widgets_values: fillList(asArray(list), slots, fix.values) };
}

/** `at` is the widget's place. A primitive or an instance has none, and the path is respelled wherever it holds it. */
function respell(saved: JsonObject, { input, from, to }: Extract<Fix, { kind: "respell" }>, at: number): JsonObject {
  function swap(value: Json): Json {
    if (Array.isArray(value)) return value.map(swap);
    return isJsonObject(value) ? mapValues(value, swap) : value === from ? to : value;
  }
  return mapValues(saved, (values, field) => {
    // ComfyUI parks some of an instance's values among its properties.
    if (!field.startsWith("widgets_values")) return at < 0 && field === "properties" ? swap(values) : values;
    if (at < 0) return swap(values);
    if (Array.isArray(values)) return values[at] === from ? values.with(at, to) : values;
    return isJsonObject(values) ? mapValues(values, (value, name) => (name === input ? swap(value) : value)) : values;
  });
}

/** A primitive that is promoted is gone from the graph, but the file still keeps the value in it. */
function primitiveEdits(canvas: JsonObject, edits: Edit[]): Edit[] {
  const nodes = new Map(asArray(canvas.nodes).map((node) => [asId(asObject(node).id), asObject(node)]));
  const links = readLinks(canvas);
  return edits.flatMap(({ id, fix }) => {
    const socket =
      fix.kind === "respell" &&
      asArray(nodes.get(id)?.inputs)
        .map(asObject)
        .find(({ name }) => name === fix.input);
    const source = socket ? links.get(asId(socket.link) ?? "")?.from : undefined;
    const isPrimitive = source !== undefined && nodes.get(source)?.type === "PrimitiveNode";
    return isPrimitive ? { id: source, node: { class: "PrimitiveNode", inputs: {} }, fix } : [];
  });
}

/** The places before the last one to fill get what the node already reads there, so that no value shifts. */
function fillList(list: Json[], slots: Slot[], values: JsonObject): Json[] {
  const due = ({ name }: Slot) => (name === undefined ? undefined : getOwn(values, name));
  const filled = list.map((value, at) => value ?? (slots[at] && due(slots[at])) ?? null);
  let end = slots.findLastIndex((slot) => due(slot) !== undefined) + 1;
  while (end > 0 && end < slots.length && slots[end]?.name === undefined) end++;
  return [...filled, ...slots.slice(list.length, end).map((slot) => due(slot) ?? slot.value ?? null)];
}

/** None for a primitive or a subgraph instance, whose lists follow no class. */
function slotsOf(node: GraphNode, catalog: Catalog): Slot[] {
  const slots: Slot[] = [];
  walkWidgetSlots(findClass(catalog, node.class)?.inputs ?? [], {
    value(spec, isSaved) {
      const value = getOwn(node.inputs, spec.name)?.value;
      if (isSaved && !packOf(node.class).lacksWidget?.(node.class, spec)) slots.push({ name: spec.name, value });
      return value;
    },
    control: ({ name }) => slots.push({ value: getOwn(node.inputs, name)?.control ?? "fixed" }),
    filler: (value) => slots.push({ value }),
  });
  return slots;
}
