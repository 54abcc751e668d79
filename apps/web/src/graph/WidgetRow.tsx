import clsx from "clsx";
import type { Widget } from "./view.ts";

/** One value on a node, marked if a parameter sets it. A note's text is prose, with no box around it. */
export function WidgetRow({ widget, isProse }: { widget: Widget; isProse: boolean }) {
  const { label, text, param, multiline, y, height } = widget;
  const box = clsx(
    "absolute inset-x-2.5 rounded-md",
    param ? "bg-accent/10 ring-1 ring-accent/70" : !isProse && "bg-wash",
  );
  if (multiline) {
    return (
      <div className={box} style={{ top: y, height }}>
        <p
          title={isProse ? undefined : text}
          className={clsx(
            "wrap-anywhere size-full overflow-hidden whitespace-pre-wrap py-1 [mask-image:linear-gradient(to_top,transparent,black_8px)]",
            !isProse && "px-2",
          )}
        >
          {text || <span className="text-faint">{label}</span>}
        </p>
        {param && (
          <span className="absolute right-0.5 bottom-0.5">
            <ParamTag name={param} />
          </span>
        )}
      </div>
    );
  }
  return (
    <div
      className={clsx(box, "flex items-center justify-between gap-2 pr-2", param ? "pl-0.5" : "pl-2")}
      style={{ top: y, height }}
    >
      <span className="flex max-w-[65%] flex-none items-center gap-1.5 text-soft only:max-w-full">
        {param && <ParamTag name={param} />}
        {label !== param && <span className="truncate">{label}</span>}
      </span>
      {text !== undefined && (
        <span title={text} className="truncate tabular-nums">
          {text}
        </span>
      )}
    </div>
  );
}

/** The name of an exposed parameter. */
export function ParamTag({ name }: { name: string }) {
  return (
    <span
      title={`Set by the parameter ${name}`}
      className="block flex-none rounded-sm bg-action px-1.5 font-medium font-mono text-[11px]/4 text-on-action"
    >
      {name}
    </span>
  );
}
