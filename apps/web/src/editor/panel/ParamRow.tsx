import type { Param } from "@gesso/templates";
import { isSettable } from "@gesso/templates/edit";
import { GripVertical, Unlink } from "lucide-react";
import { type KeyboardEvent, memo, type PointerEvent } from "react";
import { flushSync } from "react-dom";
import { useStore } from "zustand";
import { Badge } from "../../design/Badge.tsx";
import { ParamType } from "../../registry/ParamType.tsx";
import { meaningOf } from "../check/meaning.ts";
import { useEditor } from "../store/use-editor.ts";
import { ItemRow } from "./ItemRow.tsx";
import { ParamSettings } from "./ParamSettings.tsx";

interface ParamRowProps {
  param: Param;
  at: number;
  isDragged: boolean;
  onGrab: (event: PointerEvent, name: string) => void;
  onMove: (name: string, to: number) => void;
}

/** One parameter in the list. It is redrawn only when it changes, since there may be hundreds. */
export const ParamRow = memo(function ParamRow({ param, at, isDragged, onGrab, onMove }: ParamRowProps) {
  const { name, type, targets } = param;
  const isLost = useStore(meaningOf(useEditor()), ({ places }) => !targets.some((each) => isSettable(places, each)));
  function step(event: KeyboardEvent<HTMLButtonElement>): void {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    event.stopPropagation();
    const handle = event.currentTarget;
    flushSync(() => onMove(name, at + (event.key === "ArrowUp" ? -1 : 1)));
    handle.focus();
  }
  const handle = (
    <button
      type="button"
      aria-label={`Move ${name}`}
      title="Drag, or press Up or Down, to reorder"
      className="grid h-full w-7 flex-none cursor-grab! touch-none place-items-center text-faint -outline-offset-2 hover:text-ink"
      onPointerDown={(event) => onGrab(event, name)}
      onKeyDown={step}
    >
      <GripVertical size={14} />
    </button>
  );
  const lost = (
    <Badge tone="bad" icon={Unlink}>
      sets nothing
    </Badge>
  );
  return (
    <ItemRow
      tab="parameters"
      name={name}
      className={isDragged ? "bg-accent/10" : undefined}
      handle={handle}
      aside={isLost ? lost : <ParamType type={type} />}
    >
      <ParamSettings param={param} />
    </ItemRow>
  );
});
