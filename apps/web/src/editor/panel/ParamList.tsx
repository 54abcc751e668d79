import { type PointerEvent, useCallback, useDeferredValue, useRef, useState } from "react";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { ParamRow } from "./ParamRow.tsx";
import { useStableKeys } from "./use-stable-keys.ts";

/** How many rows the first paint waits for. */
const FIRST_ROWS = 24;

/** The parameters in the form's order, which a drag or the arrow keys change. */
export function ParamList() {
  const editor = useEditor();
  const params = useEditorState(({ template }) => template.params);
  const keys = useStableKeys(params.map(({ name }) => name));
  const most = useDeferredValue(Number.POSITIVE_INFINITY, FIRST_ROWS);
  const list = useRef<HTMLUListElement>(null);
  const [dragged, setDragged] = useState<string>();
  const [said, setSaid] = useState("");

  const move = useCallback(
    (name: string, to: number, merge?: string) => {
      const all = editor.state.template.params;
      const from = all.findIndex((param) => param.name === name);
      const param = all[from];
      if (!param || to === from || !all[to]) return;
      const moved = all.toSpliced(from, 1).toSpliced(to, 0, param);
      editor.change(`Move ${name}`, (template) => ({ ...template, params: moved }), { merge });
      setSaid(`${name} is now ${to + 1} of ${all.length}.`);
    },
    [editor],
  );
  const grab = useCallback(
    (event: PointerEvent, name: string) => {
      // The list holds the pointer, since a row that is moved in the page would lose it.
      list.current?.setPointerCapture(event.pointerId);
      editor.show({ panel: { tab: "parameters" } });
      setDragged(name);
    },
    [editor],
  );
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
        {params.slice(0, most).map((param, at) => (
          <ParamRow
            key={keys[at]}
            param={param}
            at={at}
            isDragged={dragged === param.name}
            onGrab={grab}
            onMove={move}
          />
        ))}
      </ul>
      <p role="status" className="sr-only">
        {said}
      </p>
    </>
  );
}
