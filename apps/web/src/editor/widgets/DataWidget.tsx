import { parseJson, stringifyJson, WorkflowError } from "@gesso/graph-core";
import { Braces } from "lucide-react";
import { type FormEvent, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { FloatingPanel } from "./FloatingPanel.tsx";
import { LINE, type WidgetProps } from "./widget.ts";

/** A value that only ComfyUI's own frontend can draw, such as a curve or a row of a LoRA stack. Here it is edited as JSON. */
export function DataWidget({ field, label, onChange }: WidgetProps) {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const [fault, setFault] = useState<string>();
  const close = () => {
    setAnchor(undefined);
    setFault(undefined);
  };
  const save = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    try {
      onChange(parseJson(String(new FormData(event.currentTarget).get("json"))));
      close();
    } catch (error) {
      if (!(error instanceof WorkflowError)) throw error;
      setFault(error.message);
    }
  };
  return (
    <>
      <button
        type="button"
        aria-label={`Edit ${field.label}`}
        aria-expanded={anchor !== undefined}
        onClick={({ currentTarget }) => (anchor ? close() : setAnchor(currentTarget))}
        className={LINE}
      >
        {label}
        <span className="flex-auto truncate text-right font-mono text-[11px]">{field.text}</span>
        <Braces size={12} className="text-faint" />
      </button>
      {anchor && (
        <FloatingPanel anchor={anchor} label={field.label} onClose={close}>
          <form onSubmit={save} className="flex w-96 max-w-full flex-col gap-2 p-3">
            <textarea
              name="json"
              aria-label={`${field.label} as JSON`}
              aria-invalid={fault !== undefined}
              rows={9}
              spellCheck={false}
              defaultValue={stringifyJson(field.value ?? null, { indent: 2 })}
              className="control font-mono text-xs"
            />
            {fault && (
              <p role="alert" className="text-bad text-xs">
                {fault}
              </p>
            )}
            <div className="flex items-center gap-3">
              <p className="flex-1 text-soft text-xs">To use this widget's own controls, choose Open in ComfyUI.</p>
              <Button type="submit" variant="primary" size="sm">
                Set
              </Button>
            </div>
          </form>
        </FloatingPanel>
      )}
    </>
  );
}
