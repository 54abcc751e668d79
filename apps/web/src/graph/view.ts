import type { Box, NodeKind } from "@gesso/graph-core";
import type { Span } from "@gesso/graph-core/compare";

/** ComfyUI's measures, in canvas units. */
export const SIZE = { title: 30, slot: 20, widget: 20, gap: 4, text: 36 };

/** The size of the sign on a changed wire. */
export const BADGE_RADIUS = 10;

/** What a diff says of something. */
export type Sign = "added" | "removed" | "changed";

/** What a diff says of a node. With no sign it is unchanged, and drawn quietly. */
export interface NodeChange {
  sign?: Sign;
  /** A word for it: `Added`, `Bypassed`. */
  label?: string;
  /** For a subgraph instance, how many changes it leads to. */
  inside?: number;
}

/** An earlier and a later value, as texts. One that is absent is not shown. */
export interface ValueChange {
  from?: string;
  to?: string;
  words?: Span[];
}

/** One end of a wire. `y` is from the top of its node. */
export interface Port {
  id: string;
  name: string;
  label: string;
  type: string;
  y: number;
  isWired: boolean;
  /** Its widget or its node's title says what it is, so it shows no label of its own. */
  isBare: boolean;
  /** In a diff, it was rewired. */
  isChanged?: boolean;
}

/** A value shown on a node. */
export interface Widget {
  name: string;
  label: string;
  /** Absent where a wire gives the value. */
  text: string | undefined;
  multiline: boolean;
  y: number;
  height: number;
  /** The parameter that sets it. */
  param: string | undefined;
  change?: ValueChange;
}

/** What an output node last gave. */
export interface Picture {
  url: string;
  isPlaceholder: boolean;
}

/** A node as it is drawn. Its box includes the title bar. */
export type NodeView = Box & {
  id: string;
  title: string;
  className: string;
  kind: NodeKind | "boundary";
  mode: "muted" | "bypassed" | undefined;
  collapsed: boolean;
  tint: string | undefined;
  inputs: Port[];
  outputs: Port[];
  widgets: Widget[];
  /** Parameters that set something in it for which it shows no widget. */
  hiddenParams: string[];
  severity: "error" | "warning" | undefined;
  /** Its latest output, where there is room below its widgets. */
  picture: (Picture & { y: number }) | undefined;
  change?: NodeChange;
  /** The id to show, where `id` was made up to keep it apart from another graph's node. */
  ownId?: string;
};

/** A place on a canvas. */
export type Point = Pick<Box, "x" | "y">;

/** A wire from an output port to an input port. */
export interface Wire {
  from: { node: string; port: string };
  to: { node: string; port: string };
  /** The reroute dots that it passes, in order, or the bends by which a diff leads it round a node. */
  via: Point[];
  type: string;
  isDimmed: boolean;
  change?: Sign | "none";
  /** Where its sign is drawn, if there is room for one. */
  badge?: Point;
}

/** A titled rectangle behind some nodes. */
export type GroupView = Box & { title: string; tint: string | undefined };

/** All that is drawn of one canvas. Plain data, which no component is needed to make or to test. */
export interface CanvasView {
  nodes: NodeView[];
  wires: Wire[];
  groups: GroupView[];
}
