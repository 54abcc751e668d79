import { Ban } from "lucide-react";
import { socketColor } from "../../graph/socket-color.ts";
import { wirePath } from "../../graph/wire-path.ts";
import { findJack, jackPoint, type Scene } from "../scene/scene.ts";
import type { Overlay } from "../store/state.ts";
import { useEditorState } from "../store/use-editor.ts";
import { toPixel } from "./camera.ts";
import type { Loose } from "./canvas-stage.ts";
import { useStage, useStageState } from "./use-stage.ts";

/** What is being dragged that is not yet part of the draft: loose wires, with the reason if they are refused, or a box. */
export function InHand() {
  const stage = useStage();
  const overlay = useEditorState((state) => state.overlay);
  const loose = useStageState((state) => state.loose) ?? awaitingNode(stage.state.scene, overlay);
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

/** A wire that was dropped on space stays there while its node is being chosen. */
function awaitingNode({ nodes }: Scene, overlay: Overlay | undefined): Loose | undefined {
  if (overlay?.kind !== "search" || !overlay.wire) return undefined;
  const node = nodes.get(overlay.wire.node);
  const jack = node && findJack(node.face, overlay.wire);
  return (
    jack && { ends: [jack.end], starts: [jackPoint(node, jack)], type: jack.type, at: overlay.at, refusal: undefined }
  );
}
