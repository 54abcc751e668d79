import type { GraphNode } from "../../graph/graph.ts";
import { asArray, asObject, asString, isJsonObject, type JsonObject } from "../../json/json.ts";
import { useEverywhere } from "./use-everywhere.ts";

/** Whether a node broadcasts: one of the pack's own, or any other that was told to. */
export function broadcasts(node: GraphNode): boolean {
  return useEverywhere.owns(node.class) || Boolean(asObject(node.carried?.properties).ue_convert);
}

/** The pack's settings on any node. Before its version 7 they were plain properties, and its patterns were widgets. */
export function settingsOf(node: GraphNode): JsonObject {
  const properties = asObject(node.carried?.properties);
  const saved = asObject(properties.ue_properties);
  const { group_restricted = 0, color_restricted = 0, widget_ue_connectable = {} } = properties;
  const widget = (name: string) => node.inputs[name]?.value ?? null;
  const settings: JsonObject = asString(saved.version)?.includes(".")
    ? saved
    : useEverywhere.owns(node.class)
      ? {
          group_restricted,
          color_restricted,
          title_regex: widget("title_regex"),
          input_regex: widget("input_regex"),
          group_regex: widget("group_regex"),
        }
      : { widget_ue_connectable, ...saved, input_ue_unconnectable: {} };
  return node.class === "Seed Everywhere" ? { ...settings, input_regex: settings.input_regex || "seed" } : settings;
}

/**
 * Before ComfyUI gave every widget a socket, a widget took broadcasts if it had been made into one. A Graph does not
 * keep unwired sockets, so this writes down on a node that is being read what the pack would on loading it.
 */
export function noteWidgetSockets(node: GraphNode, saved: JsonObject): void {
  const properties = asObject(node.carried?.properties);
  const settings = asObject(properties.ue_properties);
  if (useEverywhere.owns(node.class) || settings.widget_ue_connectable || properties.widget_ue_connectable) return;
  const sockets = asArray(saved.inputs)
    .filter(isJsonObject)
    .flatMap(({ name, widget }) => (widget && typeof name === "string" ? [[name, true]] : []));
  const ue_properties = { ...settings, widget_ue_connectable: Object.fromEntries(sockets) };
  node.carried = { ...node.carried, properties: { ...properties, ue_properties } };
}
