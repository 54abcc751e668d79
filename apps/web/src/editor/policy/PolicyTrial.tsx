import { previewPrompt } from "@gesso/templates";
import { useState } from "react";
import { Field } from "../../design/Field.tsx";
import { useEditorState } from "../store/use-editor.ts";

/** A prompt to type, and what the draft's policy makes of it. */
export function PolicyTrial() {
  const template = useEditorState((state) => state.template);
  const [typed, setTyped] = useState("");
  const param = previewPrompt(template, { inputs: {} })?.param;
  const preview = param === undefined ? undefined : previewPrompt(template, { inputs: { [param]: typed } });
  if (!preview) return null;
  const { final, target, problem } = preview;
  const size = target ? ` (${target.width} × ${target.height})` : "";
  return (
    <Field
      label="Try a prompt"
      error={problem ? `It ${problem}.` : undefined}
      help={typed && `Sent as: ${final}${size}`}
      className="flex-none border-t bg-ground px-4 py-3 text-xs"
    >
      {(control) => (
        <input
          {...control}
          value={typed}
          placeholder="[icon] a brass key"
          autoComplete="off"
          className="control"
          onChange={(event) => setTyped(event.target.value)}
        />
      )}
    </Field>
  );
}
