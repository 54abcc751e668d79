import { getOwn } from "@gesso/graph-core";
import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { Brush, RotateCcw } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { Button, IconButton } from "../design/Button.tsx";
import { showFirstFault } from "../design/show-first-fault.ts";
import type { TemplateView } from "../registry/template-view.ts";
import type { RunDetail } from "../runs/run.ts";
import { useTRPC } from "../shell/api.ts";
import { BackendField } from "./BackendField.tsx";
import { fieldValue } from "./form-values.ts";
import { ParamField } from "./ParamField.tsx";
import { PresetField } from "./PresetField.tsx";
import { RefusalDialog } from "./RefusalDialog.tsx";
import { useGenerateForm } from "./use-generate-form.ts";
import { useSubmitKey } from "./use-submit-key.ts";

interface GenerateFormProps {
  template: TemplateView;
  /** The run whose settings the form starts with. */
  from: RunDetail | undefined;
  shownRun: string | undefined;
  onStarted: (run: string) => void;
}

/** A form made from a template's parameters. */
export function GenerateForm({ template, from, shownRun, onStarted }: GenerateFormProps) {
  const trpc = useTRPC();
  const form = useGenerateForm(template, from, onStarted);
  const { id, revision, params, presets, description } = template;
  const shown = useQuery(trpc.runs.get.queryOptions(shownRun ? { id: shownRun } : skipToken)).data;
  const choices = useQuery(
    trpc.runs.choices.queryOptions({ id, ref: revision, backend: form.backend }, { placeholderData: keepPreviousData }),
  ).data;

  const [knownFiles] = useState(from?.inputFiles ?? []);

  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (form.refusals > 0) showFirstFault(element.current);
  }, [form.refusals]);
  useSubmitKey(form.submit);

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
        {description && <p className="wrap-anywhere col-span-2 text-soft">{description}</p>}
        {presets.length > 0 && <PresetField presets={presets} value={form.preset} onChange={form.choosePreset} />}
        {params.length === 0 && (
          <p className="col-span-2 text-faint">This template has no parameters, so it runs just as it is.</p>
        )}
        {params.map((param) => (
          <ParamField
            key={param.name}
            param={param}
            value={fieldValue(param, form.edits)}
            error={form.errors.get(param.name)}
            models={choices && getOwn(choices.models, param.name)}
            shownValue={shown && getOwn(shown.inputs, param.name)?.toString()}
            knownFiles={knownFiles}
            onChange={(value) => form.edit(param.name, value)}
          />
        ))}
        <BackendField
          value={form.backend}
          unavailable={choices?.unavailable ?? undefined}
          onChange={form.chooseBackend}
        />
      </div>
      <div className="sticky bottom-0 flex items-center gap-2 border-t bg-surface px-4 py-3 sm:px-5">
        <Button
          type="submit"
          variant="primary"
          size="lg"
          icon={Brush}
          busy={form.isBusy}
          aria-keyshortcuts="Control+Enter Meta+Enter"
          className="grow"
        >
          Generate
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
          disabled={form.edits.size === 0}
          onClick={form.reset}
        />
      </div>
      {form.failure && <RefusalDialog template={template} failure={form.failure} onClose={form.dismissFailure} />}
    </form>
  );
}
