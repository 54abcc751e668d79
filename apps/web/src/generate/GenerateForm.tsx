import { Brush, Columns3, RotateCcw } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { Button, IconButton } from "../design/Button.tsx";
import { Segmented } from "../design/Segmented.tsx";
import { showFirstFault } from "../design/show-first-fault.ts";
import type { TemplateView } from "../registry/template-view.ts";
import type { RunDetail } from "../runs/run.ts";
import { BackendField } from "./BackendField.tsx";
import { CompareDialog } from "./covers/CompareDialog.tsx";
import { useAxes } from "./covers/use-axes.ts";
import type { KnownFile } from "./FileField.tsx";
import { FormFields } from "./FormFields.tsx";
import { fieldValue } from "./form-values.ts";
import { RefusalDialog } from "./RefusalDialog.tsx";
import type { GenerateState } from "./use-generate-form.ts";
import { useSubmitKey } from "./use-submit-key.ts";

interface GenerateFormProps {
  template: TemplateView;
  form: GenerateState;
  /** The run on show. */
  shown: RunDetail | undefined;
  knownFiles: KnownFile[];
}

const COUNTS = ["1", "2", "4", "8"].map((value) => ({ value, label: value }));

/** A form made from a template's parameters. */
export function GenerateForm(props: GenerateFormProps) {
  const { template, form } = props;
  const { axes, unavailable } = useAxes(template, form);
  const [isComparing, setComparing] = useState(false);
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (form.refusals > 0) showFirstFault(element.current);
  }, [form.refusals]);
  useSubmitKey(() => form.submit());
  const isLocked = template.params.some((param) => param.type === "seed" && fieldValue(param, form.edits) !== null);

  return (
    <form
      ref={element}
      noValidate
      aria-label="Parameters"
      className="flex flex-none flex-col bg-surface max-lg:border-b lg:w-96 lg:border-r"
      onSubmit={(event) => {
        event.preventDefault();
        form.submit();
      }}
    >
      <div className="relative grid flex-1 grid-cols-2 content-start gap-x-3 gap-y-4 p-4 sm:p-5 lg:overflow-y-auto">
        {template.description && <p className="wrap-anywhere col-span-2 text-soft">{template.description}</p>}
        <FormFields {...props} axes={axes} />
        <BackendField value={form.backend} unavailable={unavailable} onChange={form.chooseBackend} />
      </div>
      <div className="sticky bottom-0 z-20 space-y-2.5 border-t bg-surface px-4 py-3 sm:px-5">
        <div className="flex items-center gap-2 empty:hidden">
          {form.takes.variations && (
            <>
              <span aria-hidden="true" className="text-soft">
                Variations
              </span>
              <Segmented
                label="Variations"
                choices={COUNTS}
                value={String(form.variations)}
                onChange={(count) => form.editExtra("variations", Number(count))}
              />
            </>
          )}
          {axes.length > 0 && (
            <Button
              icon={Columns3}
              title="Compare models or presets on one prompt and seed"
              className="ml-auto"
              onClick={() => setComparing(true)}
            >
              Compare…
            </Button>
          )}
        </div>
        {isLocked && form.variations > 1 && (
          <p className="text-faint text-xs">The seed is locked, so the variations count up from it.</p>
        )}
        <div className="flex items-center gap-2">
          <Button
            type="submit"
            variant="primary"
            size="lg"
            icon={Brush}
            busy={form.isBusy}
            aria-keyshortcuts="Control+Enter Meta+Enter"
            className="grow"
          >
            Generate{form.variations > 1 && ` ${form.variations}`}
            <span
              aria-hidden="true"
              className="ml-1.5 pointer-coarse:hidden rounded-sm bg-[#00000030] px-1.5 py-0.5 font-normal font-sans text-xs"
            >
              {navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl"} Enter
            </span>
          </Button>
          <IconButton
            label="Reset to the defaults"
            icon={RotateCcw}
            disabled={form.isUntouched}
            onClick={() => form.fill()}
          />
        </div>
      </div>
      {isComparing && (
        <CompareDialog
          axes={axes}
          onClose={() => setComparing(false)}
          onCompare={(comparison) => {
            setComparing(false);
            form.submit(comparison);
          }}
        />
      )}
      {form.failure && <RefusalDialog template={template} failure={form.failure} onClose={form.dismissFailure} />}
    </form>
  );
}
