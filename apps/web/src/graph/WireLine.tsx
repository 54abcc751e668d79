import type { Edge, EdgeProps } from "@xyflow/react";
import { SIGNS, signPath } from "./signs.ts";
import { socketColor } from "./socket-color.ts";
import type { Wire } from "./view.ts";
import { wireMiddle, wirePath } from "./wire-path.ts";

/** A wire of the canvas, as React Flow holds it. */
export type WireEdge = Edge<{ wire: Wire }, "wire">;

/** Draws a wire as ComfyUI's spline, through its reroute dots. */
export function WireLine({ sourceX, sourceY, targetX, targetY, data }: EdgeProps<WireEdge>) {
  if (!data) return null;
  const { via, type, isDimmed, change } = data.wire;
  const points = [{ x: sourceX, y: sourceY }, ...via, { x: targetX, y: targetY }];
  if (change && change !== "none") {
    const middle = wireMiddle(points);
    return (
      <g data-wire={change} fill="none" strokeLinecap="round" style={{ color: SIGNS[change].color }}>
        <path
          d={wirePath(points)}
          stroke="currentColor"
          strokeWidth={change === "added" ? 4 : 3}
          strokeDasharray={change === "removed" ? "7 8" : undefined}
        />
        <circle cx={middle.x} cy={middle.y} r={11} fill="currentColor" strokeWidth={3} className="stroke-sunken" />
        <path
          d={signPath(change, middle, 4.5)}
          strokeWidth={2}
          className={change === "changed" ? "stroke-on-mark" : "stroke-ground"}
        />
      </g>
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
