import { ViewportPortal } from "@xyflow/react";
import { memo } from "react";
import { SIGNS, signPath } from "./signs.ts";
import { BADGE_RADIUS, type Wire } from "./view.ts";

/** The signs of a diff's wires, in a layer of their own so that no wire is drawn across one. */
export const WireBadges = memo(function WireBadges({ wires }: { wires: Wire[] }) {
  return (
    <ViewportPortal>
      <svg aria-hidden="true" width={1} height={1} className="pointer-events-none absolute z-1 overflow-visible">
        {[...wires.entries()].map(
          ([at, { change, badge }]) =>
            badge &&
            change &&
            change !== "none" && (
              <g key={at} strokeWidth={2} strokeLinecap="round" style={{ color: SIGNS[change].color }}>
                <circle cx={badge.x} cy={badge.y} r={BADGE_RADIUS} fill="currentColor" className="stroke-sunken" />
                <path
                  d={signPath(change, badge, 4.5)}
                  fill="none"
                  className={change === "changed" ? "stroke-on-mark" : "stroke-ground"}
                />
              </g>
            ),
        )}
      </svg>
    </ViewportPortal>
  );
});
