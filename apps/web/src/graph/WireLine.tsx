import type { Edge, EdgeProps } from "@xyflow/react";
import { SIGNS } from "./signs.ts";
import { socketColor } from "./socket-color.ts";
import type { Wire } from "./view.ts";
import { wirePath } from "./wire-path.ts";

/** A wire of the canvas, as React Flow holds it. */
export type WireEdge = Edge<{ wire: Wire }, "wire">;

/** Draws a wire as ComfyUI's spline, through its reroute dots. */
export function WireLine({ sourceX, sourceY, targetX, targetY, data }: EdgeProps<WireEdge>) {
  if (!data) return null;
  const { via, type, isDimmed, change } = data.wire;
  const points = [{ x: sourceX, y: sourceY }, ...via, { x: targetX, y: targetY }];
  if (change && change !== "none") {
    return (
      <path
        data-wire={change}
        d={wirePath(points)}
        fill="none"
        strokeLinecap="round"
        strokeWidth={change === "added" ? 4 : 3}
        strokeDasharray={change === "removed" ? "7 8" : undefined}
        style={{ stroke: SIGNS[change].color }}
      />
    );
  }
  return (
    <g style={{ color: socketColor(type) }} opacity={change ? 0.28 : isDimmed ? 0.35 : 0.9}>
      <path d={wirePath(points)} fill="none" stroke="currentColor" strokeWidth={2.5} />
      {[...via.entries()].map(([index, { x, y }]) => (
        <circle key={index} cx={x} cy={y} r={6} fill="currentColor" />
      ))}
    </g>
  );
}
