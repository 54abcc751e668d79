import { getOwn } from "@gesso/graph-core";
import { type Param, previewPrompt } from "@gesso/templates";
import { Fragment } from "react";
import type { TemplateView } from "../registry/template-view.ts";
import type { RunDetail } from "../runs/run.ts";
import { ModelPicker } from "./covers/ModelPicker.tsx";
import { PresetPicker } from "./covers/PresetPicker.tsx";
import type { Axis } from "./covers/use-axes.ts";
import { ExtraFields } from "./ExtraFields.tsx";
import type { KnownFile } from "./FileField.tsx";
import { fieldValue } from "./form-values.ts";
import { MaskField } from "./mask/MaskField.tsx";
import { ParamField } from "./ParamField.tsx";
import { PromptField } from "./PromptField.tsx";
import type { GenerateState } from "./use-generate-form.ts";

interface FormFieldsProps {
  template: TemplateView;
  form: GenerateState;
  axes: Axis[];
  /** The run on show. */
  shown: RunDetail | undefined;
  knownFiles: KnownFile[];
}

/** A field for each of a template's parameters, in its order. The preset, poses and name follow the prompt. */
export function FormFields({ template, form, axes, shown, knownFiles }: FormFieldsProps) {
  const { params, policy } = template;
  const textOf = (param: Param) => fieldValue(param, form.edits) ?? "";
  const inputs = Object.fromEntries(params.map((param) => [param.name, textOf(param)]));
  const preview = previewPrompt(template, { inputs, preset: form.preset });
  const presets = axes.find(({ param }) => param === undefined);
  const extras = (
    <>
      {presets && <PresetPicker {...presets} onChange={(name) => form.choosePreset(name || undefined)} />}
      <ExtraFields template={template} form={form} />
    </>
  );

  function fieldOf(param: Param) {
    const { name, type } = param;
    const shared = {
      param,
      value: textOf(param),
      error: form.errors.get(name),
      onChange: (value: string | null) => form.edit(name, value),
    };
    const axis = axes.find((each) => each.param === name);
    if (name === preview?.param) return <PromptField {...shared} policy={policy} preview={preview} />;
    if (axis) return <ModelPicker {...shared} choices={axis.choices} takesAny={axis.takesAny} />;
    if (type === "mask") return <MaskField {...shared} template={template} inputs={inputs} knownFiles={knownFiles} />;
    return (
      <ParamField
        {...shared}
        value={fieldValue(param, form.edits)}
        models={undefined}
        shownValue={shown && getOwn(shown.inputs, name)?.toString()}
        knownFiles={knownFiles}
      />
    );
  }

  return (
    <>
      {params.length === 0 && (
        <p className="col-span-2 text-faint">This template has no parameters, so it runs just as it is.</p>
      )}
      {params.map((param) => (
        <Fragment key={param.name}>
          {fieldOf(param)}
          {param.name === preview?.param && extras}
        </Fragment>
      ))}
      {!preview && extras}
    </>
  );
}
