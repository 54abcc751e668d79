import { getOwn } from "@gesso/graph-core";
import { takesFile } from "@gesso/templates";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Brush, CircleAlert, Eye } from "lucide-react";
import { useRef } from "react";
import { Button } from "../../design/Button.tsx";
import { Field } from "../../design/Field.tsx";
import { plural } from "../../design/format.ts";
import { Segmented } from "../../design/Segmented.tsx";
import { BackendField } from "../../generate/BackendField.tsx";
import { fieldValue } from "../../generate/form-values.ts";
import { ParamField } from "../../generate/ParamField.tsx";
import { PresetField } from "../../generate/PresetField.tsx";
import { useSubmitKey } from "../../generate/use-submit-key.ts";
import { DropVeil } from "../../registry/import/DropVeil.tsx";
import { useTRPC } from "../../shell/api.ts";
import { PlanPreview } from "./PlanPreview.tsx";
import { useBatchDrop } from "./use-batch-drop.ts";
import { type BatchFormOptions, useBatchForm } from "./use-batch-form.ts";
import { VariationFields } from "./VariationFields.tsx";
import { MODES, type Mode } from "./variation.ts";

/** What varies in a batch and what all its runs share, beside what that comes to. */
export function BatchForm({ onMode, ...options }: BatchFormOptions & { onMode: (mode: Mode) => void }) {
  const { template, from, mode } = options;
  const { id, revision, params, presets } = template;
  const form = useBatchForm(options);
  const choices = useQuery(
    useTRPC().runs.choices.queryOptions(
      { id, ref: revision, backend: form.backend },
      { placeholderData: keepPreviousData },
    ),
  ).data;
  const models = choices?.models ?? {};
  useSubmitKey(form.submit);

  const isStuck = Boolean(form.failure ?? form.plan?.problems[0] ?? form.plan?.wantedFiles[0]);
  const preview = useRef<HTMLElement>(null);
  const isOver = useBatchDrop(form, { params, mode, onMode });

  return (
    <>
      <form
        noValidate
        aria-label="Batch"
        className="flex flex-none flex-col bg-surface max-lg:border-b lg:w-96 lg:border-r"
        onSubmit={(event) => event.preventDefault()}
      >
        <div className="relative flex-1 lg:overflow-y-auto">
          <div className="space-y-3 border-b p-4 sm:p-5">
            <div className="flex items-center justify-between gap-2">
              <h2 className="font-semibold">What varies</h2>
              <Segmented label="Kind of batch" value={mode} choices={[...MODES]} onChange={onMode} />
            </div>
            <VariationFields form={form} mode={mode} params={params} models={models} />
          </div>
          <div className="grid grid-cols-2 content-start gap-x-3 gap-y-4 p-4 sm:p-5">
            <h2 className="col-span-2 font-semibold">For every run</h2>
            {presets.length > 0 && <PresetField presets={presets} value={form.preset} onChange={form.choosePreset} />}
            {form.shared.map((param) => (
              <ParamField
                key={param.name}
                param={param}
                value={fieldValue(param, form.edits)}
                error={undefined}
                models={getOwn(models, param.name)}
                shownValue={undefined}
                knownFiles={from?.inputFiles ?? []}
                onChange={(value) => form.edit(param.name, value)}
              />
            ))}
            <Field label="Name of the batch" aside="Optional" className="col-span-2">
              {(control) => (
                <input
                  {...control}
                  maxLength={200}
                  autoComplete="off"
                  className="control"
                  value={form.title}
                  onChange={({ target }) => form.setTitle(target.value)}
                />
              )}
            </Field>
            <BackendField
              value={form.backend}
              unavailable={choices?.unavailable ?? undefined}
              onChange={form.setBackend}
            />
          </div>
        </div>
        <div className="sticky bottom-0 flex items-center gap-2 border-t bg-surface px-4 py-3 sm:px-5">
          <Button
            size="lg"
            icon={isStuck ? CircleAlert : Eye}
            className="lg:hidden"
            onClick={() => preview.current?.scrollIntoView()}
          >
            {isStuck ? "See why not" : "Preview"}
          </Button>
          <Button
            variant="primary"
            size="lg"
            icon={Brush}
            className="grow"
            disabled={!form.isReady}
            busy={form.isBusy}
            onClick={form.submit}
          >
            {form.plan?.problems.length === 0 ? `Start ${plural(form.plan.size, "run")}` : "Start"}
          </Button>
        </div>
      </form>
      <PlanPreview ref={preview} form={form} mode={mode} />
      {isOver && (
        <DropVeil title="Drop to add to the batch">
          {params.some(takesFile) ? "A CSV, or the files for its runs" : "Each line of a CSV becomes a run"}
        </DropVeil>
      )}
    </>
  );
}
