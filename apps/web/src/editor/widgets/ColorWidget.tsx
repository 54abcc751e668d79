import { useEditor } from "../store/use-editor.ts";
import { LineWidget } from "./TextWidget.tsx";
import type { WidgetProps } from "./widget.ts";

/** A colour: its code to type, and a swatch that opens the system's picker. A code's opacity is kept. */
export function ColorWidget(props: WidgetProps) {
  const editor = useEditor();
  const { field, onChange } = props;
  const [, digits = "000000", opacity = ""] = /^#([\da-f]{6}|[\da-f]{3}$)([\da-f]{2})?$/i.exec(field.text ?? "") ?? [];
  return (
    <div className="flex size-full items-center pr-1">
      <LineWidget {...props} />
      <input
        type="color"
        aria-label={`Pick ${field.label}`}
        value={`#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`}
        onChange={({ target }) => onChange(target.value + opacity, true)}
        onBlur={() => editor.settle()}
        className="h-3.5 w-6 flex-none cursor-pointer overflow-clip rounded-sm ring-1 ring-edge [&::-webkit-color-swatch-wrapper]:p-0 [&::-webkit-color-swatch]:border-0"
      />
    </div>
  );
}
