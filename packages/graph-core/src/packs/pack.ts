import type { InputSpec } from "../catalog/catalog.ts";
import type { GraphNode, Socket } from "../graph/graph.ts";
import type { Json, JsonObject } from "../json/json.ts";

/** A node that exists only in the browser and never reaches a prompt. */
export interface BrowserNode {
  kind: "note" | "reroute" | "primitive" | "set" | "get" | "browser";
  /** The name under which its first widget's value is kept. */
  value?: string;
  /** What it does on queueing that Gesso cannot, and what to do instead. */
  caveat?: string;
}

/** What a node pack's browser code does, which `/object_info` cannot show. */
export interface Pack {
  /** Its id in the Comfy Registry. */
  id: string;
  owns(className: string): boolean;
  browserNodes?: Record<string, BrowserNode>;
  /** Saved widget values by name; null if they cannot be read safely; undefined to read them the usual way. */
  readValues?(node: GraphNode, saved: Json | undefined): JsonObject | null | undefined;
  /** The pack's form of `widgets_values`; undefined for the usual array. */
  writeValues?(node: GraphNode, named: JsonObject): Json | undefined;
  /** Node properties without which the pack would read those values differently. */
  impliedProperties?(node: GraphNode): JsonObject | undefined;
  /** Whether the pack draws number widgets of its own, which do not round as ComfyUI's do. */
  drawsNumbers?: boolean;
  /** Whether the browser removes a widget that the class declares. */
  lacksWidget?(className: string, spec: InputSpec): boolean;
  /** The buttons and displays that the browser writes into a prompt, though they mean nothing there. */
  buttons?(className: string): JsonObject | undefined;
  /** Whether an input holds only what the browser last showed, or is a button that Gesso does not write. */
  showsOnly?(className: string, input: string): boolean;
  /** A node's outputs, where the browser makes others than its class declares. */
  outputs?(node: GraphNode): Socket[] | undefined;
  /** Whether the class reads an input that it does not declare. */
  takesUndeclared?(className: string, input: string): boolean;
  /** Whether the server allows more at an input, or an output's index, than the class declares. */
  linksFreely?(className: string, socket: string | number): boolean;
  /** Whether the browser gives an input of any type the type of its wire, which then decides what a bypass passes. */
  adoptsTypes?: boolean;
  /** Whether an input keeps Use Everywhere's broadcasts out. */
  shunsBroadcasts?(className: string, input: string): boolean;
  /** Whether the browser fills in `%date:...%` and `%Node.widget%` in the class's `filename_prefix`. */
  replacesTokens?(className: string): boolean;
  /** Whether the value stands for a new seed on every run. */
  drawsSeed?(className: string, input: string, value: Json): boolean;
}
