import clsx from "clsx";
import { lazy, Suspense } from "react";
import { ChangedWidget } from "./ChangedWidget.tsx";
import { keepWheel } from "./keep-wheel.ts";
import { textHeight } from "./text-height.ts";
import type { NodeView, Widget } from "./view.ts";

const MarkdownNote = lazy(() => import("./MarkdownNote.tsx"));

/** One value on a node, marked if a parameter sets it. A note's text is prose, with no box around it. */
export function WidgetRow({ widget, node }: { widget: Widget; node: NodeView }) {
  const { label, text, param, multiline, y, height } = widget;
  if (widget.change) return <ChangedWidget widget={widget} change={widget.change} />;
  const isProse = node.kind === "note";
  const box = clsx(
    "absolute inset-x-2.5 rounded-md",
    param ? "bg-accent/10 ring-1 ring-accent/70" : !isProse && "bg-wash",
  );
  if (multiline) {
    const plain = text || <span className="text-faint">{label}</span>;
    return (
      <div className={box} style={{ top: y, height }}>
        <div
          tabIndex={node.className === "MarkdownNote" || mayScroll(widget, node) ? 0 : undefined}
          onWheelCapture={keepWheel}
          className={clsx("wrap-anywhere size-full overflow-y-auto whitespace-pre-wrap py-1", !isProse && "px-2")}
        >
          {text && node.className === "MarkdownNote" ? (
            <Suspense>
              <MarkdownNote text={text} />
            </Suspense>
          ) : (
            plain
          )}
        </div>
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

/** Errs on the side of yes, since what scrolls must be within the keyboard's reach. */
function mayScroll({ text = "", height }: Widget, { width }: NodeView): boolean {
  return textHeight(text, width * 0.7) > height;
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
