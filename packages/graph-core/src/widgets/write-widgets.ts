import type { InputSpec } from "../catalog/catalog.ts";
import type { GraphNode, Input } from "../graph/graph.ts";
import { asArray, asObject, type Json, type JsonObject } from "../json/json.ts";
import { getOwn, setOwn } from "../json/records.ts";
import { packOf, takesUndeclared } from "../packs/packs.ts";
import { unwrapValue } from "../prompt/prompt.ts";
import { escapeWildcards } from "../variables/wildcards.ts";
import { walkWidgetSlots, widgetDefault } from "./widget-slots.ts";

/** A node's values in both forms that ComfyUI saves: by position and by name. */
export function writeWidgets(node: GraphNode, specs: InputSpec[]): JsonObject {
  const list: Json[] = [];
  const named: JsonObject = {};
  walkWidgetSlots(specs, {
    value(spec, isSaved) {
      const value = widgetValue(getOwn(node.inputs, spec.name), spec) ?? null;
      if (isSaved) list.push(value);
      if (isSaved) setOwn(named, spec.name, value);
      return value;
    },
    control: (spec) => list.push(getOwn(node.inputs, spec.name)?.control ?? "fixed"),
    filler: (usual) => list.push(usual),
  });
  for (const [name, { value }] of Object.entries(node.inputs)) {
    if (value !== undefined && takesUndeclared(node.class, name)) setOwn(named, name, value);
  }
  const extra = node.carried?.extraValues;
  const special = packOf(node.class).writeValues?.(node, { ...asObject(extra), ...named });
  if (special !== undefined) return { widgets_values: special };
  const values = [...list, ...asArray(extra)];
  return values.length > 0 ? { widgets_values: values, widgets_values_named: named } : {};
}

/** What a widget must hold for ComfyUI to send this input's value. */
export function widgetValue(input: Input | undefined, spec: InputSpec): Json | undefined {
  if (input?.value === undefined) return widgetDefault(spec) ?? (spec.defaultOmitted ? "" : undefined);
  const value = unwrapValue(input.value);
  return input.literal && spec.dynamicPrompts && typeof value === "string" ? escapeWildcards(value) : value;
}
