import type { Box, InputSpec, Json, Link, SeedControl, Target } from "@gesso/graph-core";
import type { Point, WireEnd } from "@gesso/graph-core/edit";
import type { GroupView, NodeView, Port, Widget } from "../../graph/view.ts";
import type { NodeMarks } from "../store/state.ts";

/** A socket of a node. */
export interface Jack extends Pick<Port, "label" | "type" | "y" | "isWired" | "isBare"> {
  end: WireEnd;
  /** It belongs to a widget, and shows only while it matters. */
  isWidget: boolean;
}

/** A widget, with what it takes to edit it. */
export interface Field extends Widget {
  /** The input that it sets, or whose control it is. */
  input: string;
  /** Absent for a saved value of an unresolved node, which is kept and cannot be changed. */
  spec: InputSpec | undefined;
  value: Json | undefined;
  /** Set on the row that says what happens after each run. */
  control: SeedControl | undefined;
  isWired: boolean;
  problem: NodeMarks["problems"][number] | undefined;
}

/** How a node looks, wherever it is. It keeps its identity while the node only moves. */
export interface Face
  extends Pick<NodeView, "id" | "title" | "className" | "kind" | "mode" | "collapsed" | "tint" | "hiddenParams"> {
  width: number;
  height: number;
  inputs: Jack[];
  outputs: Jack[];
  fields: Field[];
  /** Where the room below its widgets starts. */
  floor: number;
  /** The height at which its widgets just fit. */
  leastHeight: number;
  severity: NodeView["severity"];
  marks: NodeMarks | undefined;
}

/** A node in its place. The box includes the title bar. */
export type SceneNode = Box & { face: Face; isSelected: boolean };

/** A wire from socket to socket. */
export interface SceneWire {
  from: Link;
  to: Target;
  type: string;
  /** Its two ends, and the dots between. */
  points: Point[];
  /** The ids of those dots, from the source on. */
  dots: string[];
  isDimmed: boolean;
  /** One of its nodes is selected. */
  isLit: boolean;
  box: Box;
}

/** A reroute dot. `from` is the source of the wires that pass it, if any do. */
export type SceneDot = Point & { id: string; type: string; from: Link | undefined; isSelected: boolean };

/** A group in its place. */
export type SceneGroup = GroupView & { isSelected: boolean };

/** All that is drawn of the open canvas. Whatever has not changed is the same object as in the scene before. */
export interface Scene {
  /** From back to front. */
  nodes: ReadonlyMap<string, SceneNode>;
  wires: SceneWire[];
  groups: SceneGroup[];
  dots: SceneDot[];
}

/** The height of a group's title, by which it is dragged. */
export const GROUP_TITLE = 34;

/** The radius of a reroute dot. */
export const DOT_RADIUS = 7;

/** Where a socket is on the canvas. */
export function jackPoint(node: SceneNode, jack: Jack): Point {
  return { x: node.x + (jack.end.side === "output" ? node.width : 0), y: node.y + jack.y };
}

/** The socket of a face that a wire's end names. */
export function findJack({ inputs, outputs }: Face, end: WireEnd): Jack | undefined {
  if (end.side === "output") return outputs[end.output];
  return inputs.find((jack) => jack.end.side === "input" && jack.end.input === end.input);
}

/** Whether a wire has an end at a socket. */
export function endsAt({ from, to }: SceneWire, end: WireEnd): boolean {
  return end.side === "input"
    ? to.node === end.node && to.input === end.input
    : from.node === end.node && from.output === end.output;
}
