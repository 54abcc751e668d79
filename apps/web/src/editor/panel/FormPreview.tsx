import type { Param } from "@gesso/templates";
import { readWidget } from "@gesso/templates/edit";
import { useEffect, useRef, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { showFirstFault } from "../../design/show-first-fault.ts";
import { fieldValue } from "../../generate/form-values.ts";
import { ParamField } from "../../generate/ParamField.tsx";
import { PresetField } from "../../generate/PresetField.tsx";
import { usePlaces } from "../check/meaning.ts";
import { lastValue } from "../run/drawn-seeds.ts";
import { useTrial } from "../run/trial.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { FormStatus } from "./FormStatus.tsx";
import { editField, fillForm, useForm } from "./form.ts";

/** The form is redrawn at each keystroke on the canvas, so a very long one starts cut short. */
const FIRST_FIELDS = 20;

/** The form that others will see. A run of the draft takes its values. */
export function FormPreview() {
  const [editor, places] = [useEditor(), usePlaces()];
  const params = useEditorState(({ template }) => template.params);
  const presets = useEditorState(({ template }) => template.presets);
  const listsFiles = useEditorState(({ backend }) => backend?.catalog.listsFiles);
  const open = useEditorState(({ template, panel }) => template.params.findIndex(({ name }) => name === panel?.item));
  const run = useTrial(({ shown }) => shown?.run);
  const sent = useTrial(({ shown }) => shown?.sent);
  const { edits, errors, preset } = useForm((form) => form);
  const [isWhole, setWhole] = useState(false);
  const most = isWhole || errors.size > 0 ? params.length : Math.max(FIRST_FIELDS, open + 1);
  const fields = useRef<HTMLDivElement>(null);
  const offset = presets.length > 0 ? 1 : 0;
  useEffect(() => {
    if (open >= 0) fields.current?.children[open + offset]?.scrollIntoView({ block: "nearest" });
  }, [open, offset]);
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (errors.size > 0) showFirstFault(form.current);
  }, [errors]);

  const modelsOf = ({ type, targets: [target] }: Param) =>
    type === "model" && listsFiles && target ? readWidget(places, target)?.spec.options?.map(String) : undefined;
  return (
    <form
      ref={form}
      noValidate
      aria-label="Form preview"
      className={`flex flex-none flex-col border-t ${open < 0 ? "lg:max-h-[55%]" : "lg:max-h-[30%]"}`}
      onSubmit={(event) => event.preventDefault()}
    >
      <FormStatus isHeading />
      <div
        ref={fields}
        className="relative grid min-h-0 scroll-py-3 grid-cols-2 content-start gap-x-3 gap-y-4 overflow-y-auto px-4 py-3"
      >
        {presets.length > 0 && (
          <PresetField presets={presets} value={preset} onChange={(chosen) => fillForm(editor, chosen)} />
        )}
        {params.slice(0, most).map((param) => (
          <ParamField
            key={param.name}
            param={param}
            value={fieldValue(param, edits)}
            error={errors.get(param.name)}
            models={modelsOf(param)}
            shownValue={run && sent && param.type === "seed" ? lastValue({ run, sent }, param)?.toString() : undefined}
            knownFiles={[]}
            onChange={(value) => editField(editor, param.name, value)}
          />
        ))}
        {params.length > most && (
          <Button size="sm" className="col-span-2" onClick={() => setWhole(true)}>
            Show the other {params.length - most}
          </Button>
        )}
      </div>
    </form>
  );
}
