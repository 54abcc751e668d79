import { Ban } from "lucide-react";
import { socketColor } from "../../graph/socket-color.ts";
import { wirePath } from "../../graph/wire-path.ts";
import { toPixel } from "./camera.ts";
import { useStageState } from "./use-stage.ts";

/** What is being dragged that is not yet part of the draft: loose wires, with the reason if they are refused, or a box. */
export function InHand() {
  const loose = useStageState((state) => state.loose);
  const marquee = useStageState((state) => state.marquee);
  const camera = useStageState((state) => (loose || marquee) && state.camera);
  if (!camera) return null;
  const tip = loose && toPixel(camera, loose.at);
  return (
    <div className="pointer-events-none absolute inset-0">
      <svg aria-hidden="true" className="size-full">
        <g transform={`translate(${camera.x} ${camera.y}) scale(${camera.zoom})`}>
          {marquee && <rect {...marquee} vectorEffect="non-scaling-stroke" className="fill-accent/10 stroke-accent" />}
          {loose && (
            <g style={{ color: loose.refusal ? "var(--color-bad)" : socketColor(loose.type) }}>
              <path
                d={loose.starts
                  .map((start) => wirePath(loose.ends[0]?.side === "output" ? [start, loose.at] : [loose.at, start]))
                  .join("")}
                fill="none"
                stroke="currentColor"
                strokeWidth={Math.max(3, 1.5 / camera.zoom)}
                strokeDasharray={loose.refusal && "8 6"}
              />
              <circle cx={loose.at.x} cy={loose.at.y} r={6} fill="currentColor" />
            </g>
          )}
        </g>
      </svg>
      {tip && loose.refusal && (
        <p
          role="status"
          className="absolute flex w-max max-w-72 gap-1.5 rounded-lg border border-bad/40 bg-raised px-2.5 py-1.5 text-xs shadow-float"
          // On the side that the wire comes from, so that it hides no socket of the node.
          style={{
            top: Math.min(tip.y + 16, camera.height - 80),
            ...(loose.ends[0]?.side === "output"
              ? { right: Math.min(camera.width - tip.x + 14, camera.width - 296) }
              : { left: Math.min(tip.x + 14, camera.width - 296) }),
          }}
        >
          <Ban size={14} className="mt-0.5 text-bad" />
          {loose.refusal}
        </p>
      )}
    </div>
  );
}
