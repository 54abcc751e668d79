import type { Edge, EdgeProps } from "@xyflow/react";
import { socketColor } from "./socket-color.ts";
import type { Wire } from "./view.ts";
import { wirePath } from "./wire-path.ts";

/** A wire of the canvas, as React Flow holds it. */
export type WireEdge = Edge<{ wire: Wire }, "wire">;

/** Draws a wire as ComfyUI's spline, through its reroute dots. */
export function WireLine({ sourceX, sourceY, targetX, targetY, data }: EdgeProps<WireEdge>) {
  if (!data) return null;
  const { via, type, isDimmed } = data.wire;
  const points = [{ x: sourceX, y: sourceY }, ...via, { x: targetX, y: targetY }];
  return (
    <g style={{ color: socketColor(type) }} opacity={isDimmed ? 0.35 : 0.9}>
      <path d={wirePath(points)} fill="none" stroke="currentColor" strokeWidth={2.5} />
      {[...via.entries()].map(([index, { x, y }]) => (
        <circle key={index} cx={x} cy={y} r={6} fill="currentColor" />
      ))}
    </g>
  );
}
