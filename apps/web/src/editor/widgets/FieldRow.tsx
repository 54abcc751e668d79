import type { InputSpec, Json } from "@gesso/graph-core";
import clsx from "clsx";
import { SlidersHorizontal } from "lucide-react";
import type { KeyboardEvent } from "react";
import { SIZE } from "../../graph/view.ts";
import { ParamTag } from "../../graph/WidgetRow.tsx";
import { JackButton } from "../canvas/JackButton.tsx";
import { canExpose, exposeWidget } from "../panel/expose.ts";
import { type Face, type Field, findJack } from "../scene/scene.ts";
import { useEditor } from "../store/use-editor.ts";
import { ChoiceWidget } from "./ChoiceWidget.tsx";
import { ColorWidget } from "./ColorWidget.tsx";
import { ControlWidget } from "./ControlWidget.tsx";
import { DataWidget } from "./DataWidget.tsx";
import { NumberWidget } from "./NumberWidget.tsx";
import { LineWidget, ProseWidget, TextWidget } from "./TextWidget.tsx";
import { ToggleWidget } from "./ToggleWidget.tsx";
import { UploadWidget } from "./UploadWidget.tsx";
import { LINE } from "./widget.ts";

/** One widget of a node, with its socket on the left and, on the right, the button that exposes it. */
export function FieldRow({ field, face }: { field: Field; face: Face }) {
  const editor = useEditor();
  const { id: node, kind } = face;
  const { spec, input, param, problem, control, multiline } = field;
  const jack = control || kind === "note" ? undefined : findJack(face, { side: "input", node, input });
  const isFixed = !spec || (field.isWired && !control);
  const Widget = spec && widgetFor(field, spec, face);
  const onChange = (value: Json, continues?: boolean) =>
    editor.apply(
      { type: "set", node, input, value },
      { merge: continues ? JSON.stringify([editor.state.path, node, input]) : undefined },
    );
  const leave = (event: KeyboardEvent) => {
    if (event.key !== "Escape" || event.defaultPrevented || event.nativeEvent.isComposing) return;
    event.preventDefault();
    editor.stage?.focus();
  };
  const label = (
    <span
      className={clsx(
        "flex min-w-6 max-w-[calc(100%-4.5rem)] flex-none items-center only:max-w-full",
        problem?.severity === "error" ? "font-semibold text-bad" : "text-soft",
      )}
    >
      {param && (
        <span className="-ml-1.5 min-w-0 overflow-clip rounded-sm">
          <ParamTag name={param} />
        </span>
      )}
      {!param && <span className="truncate">{field.label}</span>}
    </span>
  );
  return (
    <div data-row className="group/row absolute inset-x-0 px-2.5" style={{ top: field.y, height: field.height }}>
      {jack && <JackButton jack={jack} face={face} offset={field.y} />}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: Escape in any widget returns to the canvas */}
      <div
        title={problem?.message ?? (control ? undefined : spec?.tooltip)}
        onKeyDown={leave}
        className={clsx(
          "relative size-full rounded-md",
          !isFixed && "nopan",
          param ? "bg-accent/10" : kind !== "note" && !isFixed && "bg-wash",
          problem
            ? problem.severity === "error"
              ? "ring-1 ring-bad"
              : "ring-1 ring-warn"
            : param && "ring-1 ring-accent/70",
          face.mode && "text-soft",
        )}
      >
        {isFixed || !Widget ? (
          <div className={clsx(LINE, "border border-edge border-dashed")}>
            {label}
            {field.text !== undefined && (
              <span title={field.text} className="flex-auto truncate text-right">
                {field.text}
              </span>
            )}
          </div>
        ) : (
          <Widget node={node} field={field} spec={spec} label={label} onChange={onChange} />
        )}
        {param && multiline && (
          <span className="pointer-events-none absolute right-0.5 bottom-0.5">
            <ParamTag name={param} />
          </span>
        )}
      </div>
      {!isFixed && !control && kind !== "note" && (param || canExpose(spec)) && (
        <button
          type="button"
          aria-label={param ? `Parameter ${param}` : `Expose ${field.label}`}
          title={param ? `Edit the parameter ${param}` : "Expose as a parameter"}
          onClick={() => exposeWidget(editor, node, input)}
          className={clsx(
            "nopan absolute top-0 -right-3 grid place-items-center rounded-full border shadow-card outline-offset-0 focus-visible:opacity-100 group-hover/row:opacity-100 pointer-fine:opacity-0",
            param
              ? "border-action bg-action text-on-action"
              : "border-edge bg-raised text-soft hover:border-accent hover:text-accent",
          )}
          style={{ width: SIZE.widget, height: SIZE.widget }}
        >
          <SlidersHorizontal size={11} />
        </button>
      )}
    </div>
  );
}

/** The widget goes by the value before the type, so that a list or an object is never flattened into a text. */
function widgetFor({ value, control, multiline }: Field, spec: InputSpec, { className }: Face) {
  const type = spec.widgetType ?? spec.type;
  if (control) return ControlWidget;
  if (spec.upload && type === "COMBO") return UploadWidget;
  if (type === "COMBO" && (spec.multiselect || typeof value !== "object" || value === null)) return ChoiceWidget;
  if (typeof value === "object" && value !== null) return DataWidget;
  if (type === "INT" || type === "FLOAT") return NumberWidget;
  if (type === "BOOLEAN" || typeof value === "boolean") return ToggleWidget;
  if (multiline) return className === "MarkdownNote" || type === "MARKDOWN" ? ProseWidget : TextWidget;
  if (typeof value === "number" || typeof value === "bigint") return type === "STRING" ? LineWidget : NumberWidget;
  // A field of one line would drop the line breaks of a text that has some.
  if (typeof value === "string" && /[\r\n]/.test(value)) return DataWidget;
  return type === "COLOR" ? ColorWidget : LineWidget;
}
