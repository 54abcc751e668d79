import { centreOf, NEW_SOCKET } from "@gesso/graph-core/edit";
import clsx from "clsx";
import { type MouseEvent, useMemo } from "react";
import { socketColor } from "../../graph/socket-color.ts";
import { whyNot } from "../gestures/find-landing.ts";
import { endsAt, type Face, type Jack } from "../scene/scene.ts";
import type { CanvasStage } from "./canvas-stage.ts";
import { useStage, useStageState } from "./use-stage.ts";

interface JackButtonProps {
  jack: Jack;
  face: Face;
  /** How far down the node the element that holds it starts. */
  offset?: number;
}

/** A socket and its label. The mouse drags a wire from it, and Enter asks what to wire it to. */
export function JackButton({ jack, face, offset = 0 }: JackButtonProps) {
  const stage = useStage();
  const { editor } = stage;
  const { end, label, type, isWired } = jack;
  const held = useStageState(({ loose }) => loose?.ends);
  const fits = useMemo(() => held && !whyNot(editor.state, held, end), [editor, held, end]);
  const isInput = end.side === "input";
  const problem = face.marks?.problems.find(({ input }) => isInput && input === end.input);
  const isSpare = face.kind === "boundary" && (isInput ? end.input === NEW_SOCKET : jack === face.outputs.at(-1));
  const search = ({ detail, currentTarget }: MouseEvent<HTMLElement>) => {
    if (detail > 0) return;
    const screen = centreOf(currentTarget.getBoundingClientRect());
    const { x, y } = stage.pointAt(screen);
    editor.show({ overlay: { kind: "search", at: { x: x + (isInput ? -80 : 80), y }, screen, wire: end } });
  };
  return (
    <>
      <button
        type="button"
        aria-label={isSpare ? label : `${isInput ? "Input" : "Output"} ${label}`}
        title={`${label}: ${type}`}
        data-wired={isWired}
        data-spare={jack.isWidget && !isWired}
        data-fits={fits}
        onClick={search}
        onFocus={({ currentTarget }) => currentTarget.setAttribute("aria-description", describeWires(stage, jack))}
        className={clsx("jack", isInput ? "left-0" : "right-0")}
        style={{ top: jack.y - offset, color: socketColor(type) }}
      />
      {!jack.isBare && (
        <span
          title={problem?.message ?? type}
          className={clsx(
            "absolute -translate-y-1/2 truncate",
            isShared(jack, face) ? "max-w-[calc(50%-0.75rem)]" : "max-w-[calc(100%-1.5rem)]",
            problem?.severity === "error" ? "font-semibold text-bad" : isSpare ? "text-faint italic" : "text-soft",
            fits === false && "opacity-40",
            isInput ? "left-3" : "right-3",
          )}
          style={{ top: jack.y }}
        >
          {label}
        </span>
      )}
    </>
  );
}

/** Whether its label and the one across from it would run into each other, and it is not the short one. */
function isShared(jack: Jack, { inputs, outputs, width }: Face): boolean {
  const across = (jack.end.side === "input" ? outputs : inputs).find(({ y, isBare }) => y === jack.y && !isBare);
  return across !== undefined && (jack.label.length + across.label.length) * 6.2 > width - 24;
}

/** Wires are only painted, so a socket says in words where its own lead. */
function describeWires({ state: { scene } }: CanvasStage, { end }: Jack): string {
  const others = scene.wires
    .filter((wire) => endsAt(wire, end))
    .map(({ from, to }) => (end.side === "input" ? from.node : to.node))
    .map((id) => `${scene.nodes.get(id)?.face.title} (#${id})`);
  return others.length > 0 ? `Wired ${end.side === "input" ? "from" : "to"} ${others.join(", ")}` : "Not wired";
}
