import { getOwn } from "@gesso/graph-core";
import type { Inputs, Sample, Template } from "@gesso/templates";
import { Images } from "lucide-react";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { sampleInputs } from "./capture-form.ts";
import { formOf } from "./form.ts";
import { ValueSets, withNamed } from "./ValueSets.tsx";

/** The template's samples. */
export function SamplesTab() {
  const editor = useEditor();
  const samples = useEditorState(({ template }) => template.samples);
  function save(template: Template, name: string, files: Inputs): Template {
    const inputs = sampleInputs(editor, files);
    const preset = template.presets.find((each) => each.name === formOf(editor).getState().preset);
    // It follows the preset only if the form still holds all of it.
    const follows = preset && Object.entries(preset.values).every(([param, value]) => getOwn(inputs, param) === value);
    const own = Object.entries(inputs).filter(([param]) => !follows || !Object.hasOwn(preset.values, param));
    const sample: Sample = { name, ...(follows && { preset: preset.name }), inputs: Object.fromEntries(own) };
    return { ...template, samples: withNamed(template.samples, sample) };
  }
  return (
    <ValueSets
      noun="sample"
      icon={Images}
      about="A sample is a set of inputs with fixed seeds, by which two revisions can be compared."
      sets={samples.map(({ name, preset, inputs }) => ({ name, preset, values: inputs }))}
      save={save}
      remove={(template, name) => ({ ...template, samples: template.samples.filter((sample) => sample.name !== name) })}
    />
  );
}
