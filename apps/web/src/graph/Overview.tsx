import { ViewportPortal } from "@xyflow/react";
import { memo } from "react";
import { sketch } from "./sketch.ts";
import type { CanvasView } from "./view.ts";

/** A large canvas from so far that nothing could be read: a few paths, in place of thousands of elements. */
export const Overview = memo(function Overview({ view }: { view: CanvasView }) {
  const { groups, wires, nodes, signs } = sketch(view);
  return (
    <ViewportPortal>
      <svg
        role="img"
        aria-label="The whole graph. Zoom in to read its nodes."
        width={1}
        height={1}
        className="pointer-events-none absolute overflow-visible"
      >
        {groups.map(([color, d]) => (
          <path key={color} d={d} opacity={0.12} style={{ fill: color }} />
        ))}
        {wires.map(([color, d]) => (
          <path key={color} d={d} fill="none" strokeWidth={8} opacity={0.7} style={{ stroke: color }} />
        ))}
        {nodes.map(([color, d]) => (
          <path key={color} d={d} style={{ fill: color }} />
        ))}
        {signs.map(([color, d]) => (
          <path key={color} d={d} fill="none" strokeWidth={14} strokeLinecap="round" style={{ stroke: color }} />
        ))}
      </svg>
    </ViewportPortal>
  );
});
