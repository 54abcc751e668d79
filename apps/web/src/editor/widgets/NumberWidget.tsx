import clsx from "clsx";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, useRef, useState } from "react";
import { useEditor } from "../store/use-editor.ts";
import { readNumber, stepOf, stepped } from "./numbers.ts";
import { LINE, type WidgetProps } from "./widget.ts";

/** A range of more steps than this is not one that a bar could show or a drag could cross. */
const MOST_STEPS = 2000;

/** A number: drag it sideways, click it to type a number or a sum, or step it with the arrows. */
export function NumberWidget({ field, spec, label, onChange }: WidgetProps) {
  const editor = useEditor();
  const input = useRef<HTMLInputElement>(null);
  const drag = useRef<{ x: number; from: typeof field.value; hasMoved: boolean }>(undefined);
  const [typed, setTyped] = useState<string>();
  const [min, max] = [Number(spec.min ?? -Infinity), Number(spec.max ?? Infinity)];
  const steps = (max - min) / stepOf(spec);
  const share = steps > 0 && steps <= 100 ? (Number(field.value) - min) / (max - min) : Number.NaN;

  const finish = () => {
    setTyped(undefined);
    const value = typed === undefined ? field.value : readNumber(typed, spec);
    if (typed === undefined || typed.trim() === "") return field.value;
    if (value === undefined)
      editor.notify("error", `"${typed}" gives no exact number, so ${field.label} stays ${field.text}.`);
    else onChange(value);
    return value ?? field.value;
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const by = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[event.key];
    if (by) onChange(stepped(finish(), by * (event.shiftKey ? 10 : 1), spec), true);
    else if (event.key === "Enter") finish();
    else if (event.key === "Escape" && typed !== undefined) setTyped(undefined);
    else return;
    if (event.key !== "Enter") event.preventDefault();
  };
  const onPointerDown = (event: PointerEvent<HTMLElement>) => {
    const isOnButton = event.target instanceof Element && event.target.closest("button");
    if (event.button !== 0 || isOnButton || document.activeElement === input.current) return;
    event.preventDefault();
    editor.stage?.focus();
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { x: event.clientX, from: field.value, hasMoved: false };
  };
  const onPointerMove = ({ clientX, shiftKey }: PointerEvent) => {
    const held = drag.current;
    if (!held || (!held.hasMoved && Math.abs(clientX - held.x) < 4)) return;
    held.hasMoved = true;
    const pixels = (steps <= MOST_STEPS ? Math.min(Math.max(300 / steps, 2), 20) : 4) / (shiftKey ? 10 : 1);
    onChange(stepped(held.from, Math.trunc((clientX - held.x) / pixels), spec), true);
  };
  const onRelease = () => {
    if (drag.current?.hasMoved === false) input.current?.focus({ preventScroll: true });
    drag.current = undefined;
    editor.settle();
  };
  const stepper = (by: 1 | -1, Icon: typeof ChevronLeft) => (
    <button
      type="button"
      tabIndex={-1}
      aria-label={`${by > 0 ? "Increase" : "Decrease"} ${field.label}`}
      onClick={() => onChange(stepped(field.value, by, spec))}
      className="hidden h-full w-3.5 flex-none place-items-center text-faint hover:text-ink group-hover/row:grid"
    >
      <Icon size={12} />
    </button>
  );
  return (
    <div
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onLostPointerCapture={onRelease}
      className={clsx(
        LINE,
        "cursor-ew-resize touch-none *:first:max-w-full *:first:shrink outline-accent has-[input:focus]:outline-2",
      )}
      style={
        share >= 0
          ? { background: `linear-gradient(90deg, var(--color-wash) ${share * 100}%, transparent 0)` }
          : undefined
      }
    >
      {label}
      <span className="flex h-full flex-none max-w-[75%] ml-auto items-center">
        {field.text !== undefined && field.text.length < 10 && (
          <>
            {stepper(-1, ChevronLeft)}
            {stepper(1, ChevronRight)}
          </>
        )}
        <input
          ref={input}
          role="spinbutton"
          aria-label={field.label}
          aria-valuenow={Number.isFinite(Number(field.value)) ? Number(field.value) : undefined}
          aria-valuemin={Number.isFinite(min) ? min : undefined}
          aria-valuemax={Number.isFinite(max) ? max : undefined}
          inputMode="decimal"
          autoComplete="off"
          value={typed ?? field.text}
          onChange={({ target }) => setTyped(target.value)}
          onFocus={({ target }) => target.select()}
          onKeyDown={onKeyDown}
          onBlur={() => {
            finish();
            editor.settle();
          }}
          className="min-w-0 cursor-[inherit] text-ellipsis text-right tabular-nums outline-none focus:cursor-text"
          style={{ width: `${(typed ?? field.text ?? "").length + 0.6}ch` }}
        />
      </span>
    </div>
  );
}
