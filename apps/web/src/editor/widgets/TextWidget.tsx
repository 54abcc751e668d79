import clsx from "clsx";
import { type KeyboardEvent, lazy, Suspense, useState } from "react";
import { flushSync } from "react-dom";
import { keepWheel } from "../../graph/keep-wheel.ts";
import { useEditor } from "../store/use-editor.ts";
import { weighWord } from "./weigh-word.ts";
import { LINE, type WidgetProps } from "./widget.ts";

const MarkdownNote = lazy(() => import("../../graph/MarkdownNote.tsx"));

/** The whole text. A field's own is cut short, and typing into that would lose the rest. */
function textOf({ value, text }: WidgetProps["field"]): string {
  return typeof value === "string" ? value : (text ?? "");
}

/** What binds a field to a text. One that is refused stays in the field until it is left, so that typing can go on. */
function useText({ field, onChange }: WidgetProps, onLeave?: () => void) {
  const editor = useEditor();
  const [refused, setRefused] = useState<string>();
  return {
    value: refused ?? textOf(field),
    "aria-invalid": refused !== undefined || undefined,
    onChange: ({ target: { value } }: { target: { value: string } }) => {
      const isTaken = onChange(value, true);
      if (isTaken && refused !== undefined) editor.show({ notice: undefined });
      setRefused(isTaken ? undefined : value);
    },
    onBlur: () => {
      setRefused(undefined);
      editor.settle();
      onLeave?.();
    },
  };
}

/** A text of one line. */
export function LineWidget(props: WidgetProps) {
  const { field, label } = props;
  const text = useText(props);
  return (
    <label className={clsx(LINE, "cursor-text outline-accent has-focus:outline-2")}>
      {label}
      <input
        aria-label={field.label}
        autoComplete="off"
        spellCheck={false}
        {...text}
        className="w-12 flex-auto text-ellipsis text-right outline-none"
      />
    </label>
  );
}

/** A text of many lines. Ctrl with Up or Down weights a word of a prompt. */
export function TextWidget({ onLeave, ...props }: WidgetProps & { onLeave?: () => void }) {
  const { field, onChange } = props;
  const bound = useText(props, onLeave);
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>) => {
    const by = { ArrowUp: 0.05, ArrowDown: -0.05 }[event.key];
    if (!by || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const area = event.currentTarget;
    const { text, start, end } = weighWord(
      { text: area.value, start: area.selectionStart, end: area.selectionEnd },
      by,
    );
    // The element is given the text first, or React's setting it would move the caret to the end.
    area.value = text;
    area.setSelectionRange(start, end);
    flushSync(() => onChange(text, true));
  };
  return (
    <textarea
      aria-label={field.label}
      placeholder={field.label}
      spellCheck={false}
      // biome-ignore lint/a11y/noAutofocus: it takes the place of a note that was just opened
      autoFocus={onLeave !== undefined}
      {...bound}
      onKeyDown={onKeyDown}
      onWheelCapture={keepWheel}
      className="block size-full resize-none rounded-md px-2 py-1 outline-offset-0 placeholder:text-faint"
    />
  );
}

/** A Markdown note, shown as prose until it is double-clicked or given Enter. */
export function ProseWidget(props: WidgetProps) {
  const [isOpen, setOpen] = useState(false);
  const text = textOf(props.field);
  if (isOpen) return <TextWidget {...props} onLeave={() => setOpen(false)} />;
  return (
    <article
      aria-label={`${props.field.label}. Press Enter to edit it.`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and Enter opens it
      tabIndex={0}
      onDoubleClick={() => setOpen(true)}
      onKeyDown={(event) => {
        if (event.key !== "Enter" || event.target !== event.currentTarget || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        setOpen(true);
      }}
      onWheelCapture={keepWheel}
      className="wrap-anywhere size-full overflow-y-auto rounded-md px-1 py-1 outline-offset-0"
    >
      <Suspense>
        {text ? <MarkdownNote text={text} /> : <span className="text-faint">Double-click to write a note.</span>}
      </Suspense>
    </article>
  );
}
