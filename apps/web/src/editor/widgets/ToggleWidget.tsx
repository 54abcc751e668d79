import clsx from "clsx";
import { LINE, type WidgetProps } from "./widget.ts";

/** On or off. */
export function ToggleWidget({ field, label, onChange }: WidgetProps) {
  const isOn = Boolean(field.value);
  return (
    <button
      type="button"
      role="switch"
      aria-label={field.label}
      aria-checked={isOn}
      onClick={() => onChange(!isOn)}
      className={clsx(LINE, "pr-1 *:first:shrink")}
    >
      {label}
      <span className={clsx("ml-auto", !isOn && "text-soft")}>{String(isOn)}</span>
      <span
        className={clsx(
          "flex h-3.5 w-6 flex-none items-center rounded-full px-0.5",
          isOn ? "justify-end bg-action" : "bg-faint/60",
        )}
      >
        <span className="size-2.5 rounded-full bg-on-action" />
      </span>
    </button>
  );
}
