import { WorkflowError } from "@gesso/graph-core";
import { findPromptParam, type Template } from "@gesso/templates";
import { removePreset } from "@gesso/templates/edit";
import { SwatchBook } from "lucide-react";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { changedValues } from "./capture-form.ts";
import { LiveField } from "./LiveField.tsx";
import { ValueSets, withNamed } from "./ValueSets.tsx";

/** The template's presets. */
export function PresetsTab() {
  const editor = useEditor();
  const presets = useEditorState(({ template }) => template.presets);
  function save(template: Template, name: string): Template {
    const values = changedValues(editor);
    // With a prompt, a preset may be nothing but its style.
    if (Object.keys(values).length === 0 && !findPromptParam(template))
      throw new WorkflowError(
        "bad_param",
        "Change a field of the form first. A preset holds what differs from the defaults.",
      );
    return {
      ...template,
      presets: withNamed(template.presets, {
        ...template.presets.find((preset) => preset.name === name),
        name,
        values,
      }),
    };
  }
  const about = "A preset is a named set of values, or a style for the prompt, that others can choose in the form.";
  return (
    <ValueSets noun="preset" icon={SwatchBook} about={about} sets={presets} save={save} remove={removePreset}>
      {(name) => <StyleField name={name} />}
    </ValueSets>
  );
}

function StyleField({ name }: { name: string }) {
  const style = useEditorState(({ template }) => template.presets.find((preset) => preset.name === name)?.style);
  const hasPrompt = useEditorState(({ template }) => findPromptParam(template) !== undefined);
  if (!hasPrompt && style === undefined) return null;
  const write = (text: string, template: Template): Template => ({
    ...template,
    presets: template.presets.map((preset) => {
      const { style: _, ...plain } = preset;
      return preset.name === name ? { ...plain, ...(text.trim() && { style: text.trim() }) } : preset;
    }),
  });
  return (
    <LiveField
      label="Style"
      value={style ?? ""}
      multiline
      maxLength={2000}
      placeholder="32-bit pixel art, a limited palette"
      help="Added after the prompt, or around it if it holds {prompt}."
      className="col-span-6"
      write={write}
    />
  );
}
