import type { Box, Catalog, Finding } from "@gesso/graph-core";
import type { Edit, Point, Selection, WireEnd } from "@gesso/graph-core/edit";
import type { Template } from "@gesso/templates";
import type { LucideIcon } from "lucide-react";

/** Everything that the editor knows. Each part is replaced whole, so that a watcher can compare by identity. */
export interface EditorState {
  template: Template;
  /** What nodes are drawn, added and compiled with. At first it may hold only the classes in use. */
  catalog: Catalog;
  /** The backend that the draft is checked against and run on, once its catalog has arrived. */
  backend: ChosenBackend | undefined;
  /** The subgraph instances that lead to the open canvas. */
  path: string[];
  selection: Selection;
  /** The widget that was last given a value by hand, even the one that it had. */
  entered?: Extract<Edit, { type: "set" }> & { path: string[] };
  past: Step[];
  future: Step[];
  /** What is said of the open canvas's nodes, by id. An entry keeps its identity until it changes. */
  marks: ReadonlyMap<string, NodeMarks>;
  /** The canvas has been on screen. What it does not need waits for that. */
  isPainted: boolean;
  overlay: Overlay | undefined;
  /** What the side panel shows. Undefined while it is closed. */
  panel: { tab: string; item?: string } | undefined;
  notice: Notice | undefined;
  /** Every action on offer, for the keyboard, the palette and the menus. */
  commands: Command[];
}

/** A backend, with what it can run. */
export interface ChosenBackend {
  name: string;
  isSandbox: boolean;
  /** Its own, which lists its files. */
  catalog: Catalog;
}

/** A state that undo or redo returns to. Templates share all that an edit did not touch, so a step is small. */
export interface Step extends Pick<EditorState, "template" | "path" | "selection"> {
  label: string;
}

/** What the template, the validator and the latest run say of one node. An instance speaks for what is inside it. */
export interface NodeMarks {
  /** `input` is absent where the node has no widget for it. A seed's `isDrawn` overrules its widget's control. */
  params: { name: string; input?: string; isDrawn?: boolean }[];
  /** The names of the outputs that it gives. */
  outputs: string[];
  problems: Pick<Finding, "severity" | "input" | "message">[];
  /** `progress` is from 0 to 1. */
  run?: { state: "running" | "failed"; progress?: number; message?: string };
  /** Its live preview, or what it gave. */
  media: Media[];
}

/** Something to show in a node. */
export type Media = { isPlaceholder?: boolean } & (
  | { kind: "image" | "video" | "audio" | "file"; url: string; name: string }
  | { kind: "text"; text: string }
);

/** What a menu is about. A `wire` is known by the input that it feeds. */
export type Subject =
  | { kind: "canvas" }
  | { kind: "node"; node: string }
  | { kind: "widget" | "input"; node: string; input: string }
  | { kind: "output"; node: string; output: number }
  | { kind: "wire"; node: string; input: string; before?: string }
  | { kind: "group"; group: number }
  | { kind: "reroute"; reroute: string };

/** What floats over the canvas. `at` is in canvas units, and `screen` in the window's pixels. */
export type Overlay =
  | { kind: "search"; at: Point; screen: Point; wire?: WireEnd }
  | { kind: "menu"; at: Point; screen: Point; subject: Subject }
  /** Drawn by the canvas, in place. */
  | { kind: "rename"; subject: Extract<Subject, { kind: "node" | "group" }> }
  | { kind: "palette" | "find" | "shortcuts" };

/** A passing message. */
export interface Notice {
  tone: "info" | "warning" | "error";
  text: string;
  action?: { label: string; run: () => void };
}

/** An action that the artist can take. */
export interface Command {
  id: string;
  label: string;
  /** The heading that it is listed under. With an empty one, it has only its keys. */
  group: string;
  icon?: LucideIcon;
  /** As in `Mod+Shift+E`, where `Mod` is Ctrl, or Command on a Mac. */
  keys?: string[];
  /** Its keys work while a field has the focus, too. */
  whileTyping?: boolean;
  isEnabled?: (state: EditorState) => boolean;
  run: () => void;
}

/** What the canvas on show can do. */
export interface Stage {
  /** The canvas point under the pointer, or the middle of the view if the pointer is elsewhere. */
  pointer(): { at: Point; screen: Point };
  /** The canvas point at a point of the window. */
  pointAt(screen: Point): Point;
  /** Brings these things into view, or everything. */
  frame(selection?: Selection): void;
  zoomBy(factor: number): void;
  /** The box that each node is drawn in, title bar included. */
  boxes(): Record<string, Box>;
  /** Gives the keyboard back to the canvas, or to one node. */
  focus(node?: string): void;
}
