import { WorkflowError } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import { removePreset } from "@gesso/templates/edit";
import { SwatchBook } from "lucide-react";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { changedValues } from "./capture-form.ts";
import { ValueSets, withNamed } from "./ValueSets.tsx";

/** The template's presets. */
export function PresetsTab() {
  const editor = useEditor();
  const presets = useEditorState(({ template }) => template.presets);
  function save(template: Template, name: string): Template {
    const values = changedValues(editor);
    if (Object.keys(values).length === 0)
      throw new WorkflowError(
        "bad_param",
        "Change a field of the form first. A preset holds what differs from the defaults.",
      );
    return { ...template, presets: withNamed(template.presets, { name, values }) };
  }
  const about = "A preset is a named set of values, such as a style, that others can choose in the form.";
  return <ValueSets noun="preset" icon={SwatchBook} about={about} sets={presets} save={save} remove={removePreset} />;
}
