import { isSettable } from "@gesso/templates/edit";
import clsx from "clsx";
import { GripVertical, Unlink } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Badge } from "../../design/Badge.tsx";
import { ParamType } from "../../registry/ParamType.tsx";
import { usePlaces } from "../check/meaning.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { ItemRow } from "./ItemRow.tsx";
import { ParamSettings } from "./ParamSettings.tsx";
import { useStableKeys } from "./use-stable-keys.ts";

/** The parameters in the form's order, which a drag or the arrow keys change. */
export function ParamList() {
  const [editor, places] = [useEditor(), usePlaces()];
  const params = useEditorState(({ template }) => template.params);
  const keys = useStableKeys(params.map(({ name }) => name));
  const list = useRef<HTMLUListElement>(null);
  const [dragged, setDragged] = useState<string>();
  const [said, setSaid] = useState("");

  function move(name: string, to: number, merge?: string): void {
    const from = params.findIndex((param) => param.name === name);
    const param = params[from];
    if (!param || to === from || !params[to]) return;
    const moved = params.toSpliced(from, 1).toSpliced(to, 0, param);
    editor.change(`Move ${name}`, (template) => ({ ...template, params: moved }), { merge });
    setSaid(`${name} is now ${to + 1} of ${params.length}.`);
  }
  function step(event: KeyboardEvent<HTMLButtonElement>, name: string, at: number): void {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    event.stopPropagation();
    const handle = event.currentTarget;
    flushSync(() => move(name, at + (event.key === "ArrowUp" ? -1 : 1)));
    handle.focus();
  }
  function grab(event: PointerEvent, name: string): void {
    // The list holds the pointer, since a row that is moved in the page would lose it.
    list.current?.setPointerCapture(event.pointerId);
    editor.show({ panel: { tab: "parameters" } });
    setDragged(name);
  }
  function drag({ clientY }: PointerEvent): void {
    if (dragged === undefined) return;
    const above = [...(list.current?.children ?? [])].filter((row) => row.getBoundingClientRect().bottom < clientY);
    move(dragged, Math.min(above.length, params.length - 1), "order");
  }
  function drop(): void {
    setDragged(undefined);
    editor.settle();
  }

  return (
    <>
      <ul ref={list} aria-label="Parameters" onPointerMove={drag} onLostPointerCapture={drop}>
        {params.map((param, at) => (
          <ItemRow
            key={keys[at]}
            tab="parameters"
            name={param.name}
            className={clsx(dragged === param.name && "bg-accent/10")}
            handle={
              <button
                type="button"
                aria-label={`Move ${param.name}`}
                title="Drag, or press Up or Down, to reorder"
                className="grid h-full w-7 flex-none cursor-grab! touch-none place-items-center text-faint -outline-offset-2 hover:text-ink"
                onPointerDown={(event) => grab(event, param.name)}
                onKeyDown={(event) => step(event, param.name, at)}
              >
                <GripVertical size={14} />
              </button>
            }
            aside={
              param.targets.some((target) => isSettable(places, target)) ? (
                <ParamType type={param.type} />
              ) : (
                <Badge tone="bad" icon={Unlink}>
                  sets nothing
                </Badge>
              )
            }
          >
            <ParamSettings param={param} />
          </ItemRow>
        ))}
      </ul>
      <p role="status" className="sr-only">
        {said}
      </p>
    </>
  );
}
