import { Position } from "@xyflow/react";
import type { FrameNode } from "./GroupFrame.tsx";
import type { CardNode } from "./NodeCard.tsx";
import type { CanvasView, NodeView } from "./view.ts";
import type { WireEdge } from "./WireLine.tsx";

const SOCKET = 10;

/** The id by which React Flow knows a node. A file's own id could be anything, a group's among it. */
export function flowId(node: string): string {
  return `node-${encodeURIComponent(node.replace(/\p{Surrogate}/gu, "?"))}`;
}

/** A canvas in React Flow's terms. Sizes and sockets are given, so nodes out of sight need never be rendered. */
export function toFlow(view: CanvasView): { nodes: (CardNode | FrameNode)[]; edges: WireEdge[] } {
  const frames = view.groups.map(
    (group, index): FrameNode => ({
      id: `group-${index}`,
      type: "frame",
      data: { group },
      position: { x: group.x, y: group.y },
      width: group.width,
      height: group.height,
      measured: { width: group.width, height: group.height },
      handles: [],
      zIndex: -1,
      focusable: false,
      style: { pointerEvents: "none" },
    }),
  );
  // Where an old wire and a new one share a socket, the new one is on top.
  const wires = view.wires.toSorted((a, b) => Number(b.change === "removed") - Number(a.change === "removed"));
  const edges = wires.map(
    (wire, index): WireEdge => ({
      id: `wire-${index}`,
      source: flowId(wire.from.node),
      sourceHandle: wire.from.port,
      target: flowId(wire.to.node),
      targetHandle: wire.to.port,
      type: "wire",
      zIndex: wire.change && wire.change !== "none" ? 1 : 0,
      domAttributes: { "aria-hidden": true },
      data: { wire },
    }),
  );
  return { nodes: [...frames, ...view.nodes.map(toCard)], edges };
}

function toCard(node: NodeView): CardNode {
  const { x, y, width, height } = node;
  const socket = (left: number, top: number) => ({
    x: left - SOCKET / 2,
    y: top - SOCKET / 2,
    width: SOCKET,
    height: SOCKET,
  });
  const marks = new Set([
    node.change?.label?.toLowerCase(),
    node.mode,
    node.kind === "unresolved" && "unresolved",
    node.severity && `has ${node.severity}s`,
  ]);
  return {
    id: flowId(node.id),
    type: "card",
    data: { node },
    position: { x, y },
    width,
    height,
    measured: { width, height },
    // Tab goes from change to change.
    focusable: !node.change || node.change.sign !== undefined,
    ariaRole: "group",
    // A changed node may have grown over its neighbours.
    zIndex: node.change?.sign ? 2 : 0,
    ariaLabel: [node.kind === "boundary" ? node.title : `${node.title} (#${node.ownId ?? node.id})`, ...marks]
      .filter(Boolean)
      .join(", "),
    handles: [
      ...node.inputs.map((port) => ({
        id: port.id,
        type: "target" as const,
        position: Position.Left,
        ...socket(0, port.y),
      })),
      ...node.outputs.map((port) => ({
        id: port.id,
        type: "source" as const,
        position: Position.Right,
        ...socket(width, port.y),
      })),
    ],
  };
}
