import clsx from "clsx";
import { type CSSProperties, type KeyboardEvent, useEffect, useRef } from "react";
import { useEditor } from "../store/use-editor.ts";

interface RenameFieldProps {
  title: string;
  className: string;
  style?: CSSProperties;
  onRename: (title: string) => void;
}

/** A title being typed in its place. Enter or a click elsewhere keeps it, and Escape does not. */
export function RenameField({ title, className, style, onRename }: RenameFieldProps) {
  const editor = useEditor();
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // A menu that is closing gives the focus back first.
    const frame = requestAnimationFrame(() => field.current?.select());
    field.current?.focus({ preventScroll: true });
    return () => cancelAnimationFrame(frame);
  }, []);
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>) => {
    if (event.nativeEvent.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    if (event.key === "Escape") event.currentTarget.value = title;
    editor.stage?.focus();
  };
  return (
    <input
      ref={field}
      aria-label="Title"
      defaultValue={title}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget: { value } }) => {
        editor.show({ overlay: undefined });
        if (value.trim() !== title.trim()) onRename(value.trim());
      }}
      className={clsx("nopan rounded-sm bg-raised px-1 font-semibold outline-offset-0", className)}
      style={style}
    />
  );
}
