import type { Catalog } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import clsx from "clsx";
import { type ChangeEvent, type KeyboardEvent, useEffect, useId, useRef, useState } from "react";
import { Field } from "../../design/Field.tsx";
import { useEditor } from "../store/use-editor.ts";
import { useAttempt } from "./use-attempt.ts";

interface LiveFieldProps {
  label: string;
  value: string;
  help?: string;
  placeholder?: string;
  maxLength?: number;
  multiline?: boolean;
  isCode?: boolean;
  className?: string;
  /** Gets the draft as it was before the typing began. */
  write: (text: string, template: Template, catalog: Catalog) => Template;
  /** Called with each text that the draft takes. */
  onWritten?: (text: string) => void;
}

/** A text that goes into the draft as it is typed, as one step to undo. A refused text stays here, with the reason. */
export function LiveField({
  label,
  value,
  help,
  multiline,
  isCode,
  className,
  write,
  onWritten,
  ...rest
}: LiveFieldProps) {
  const editor = useEditor();
  const merge = useId();
  const { error, attempt, setError } = useAttempt();
  const [typed, setTyped] = useState<string>();
  const typing = useRef<{ start: Template; value: string; write: LiveFieldProps["write"]; last: Template }>(undefined);

  // An undo, or an edit on the canvas, has the last word.
  useEffect(() => {
    if (typing.current?.last === editor.state.template || typing.current?.value === value) return;
    typing.current = undefined;
    setTyped(undefined);
    setError(undefined);
  }, [editor, value, setError]);

  function change(text: string): void {
    const { template } = editor.state;
    const run = typing.current?.last === template ? typing.current : { start: template, value, write };
    const isTaken = attempt(
      `Change ${label.toLowerCase()}`,
      (_, catalog) => run.write(text, run.start, catalog),
      merge,
    );
    // What was typed on the way to a refused text is not what was meant either.
    if (!isTaken) editor.change(label, () => run.start, { merge });
    typing.current = { ...run, last: editor.state.template };
    setTyped(text);
    onWritten?.(isTaken ? text : run.value);
  }
  function leave(): void {
    typing.current = undefined;
    editor.settle();
    if (!error) setTyped(undefined);
  }
  const bound = {
    ...rest,
    value: typed ?? value,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => change(event.target.value),
    onBlur: leave,
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== "Escape" || !error) return;
      event.stopPropagation();
      setTyped(undefined);
      setError(undefined);
    },
  };
  return (
    <Field label={label} help={help} error={error} className={clsx("min-w-0", className)}>
      {(control) =>
        multiline ? (
          <textarea
            {...control}
            {...bound}
            className="control field-sizing-content block max-h-40 min-h-8 resize-none"
          />
        ) : (
          <input
            {...control}
            {...bound}
            autoComplete="off"
            spellCheck={false}
            className={clsx("control", isCode && "font-mono")}
          />
        )
      }
    </Field>
  );
}
