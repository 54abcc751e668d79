import { findPoses } from "@gesso/templates";
import { Field } from "../design/Field.tsx";
import { plural } from "../design/format.ts";
import type { TemplateView } from "../registry/template-view.ts";
import { readPoses } from "./extras.ts";
import type { GenerateState } from "./use-generate-form.ts";

/** For a sprite sheet, its poses; and for a template with exports, what the asset is called in them. */
export function ExtraFields({ template: { outputs }, form }: { template: TemplateView; form: GenerateState }) {
  const own = findPoses(outputs).poses.join("\n");
  const poses = form.extras.poses ?? own;
  const count = readPoses(poses).length || readPoses(own).length;
  return (
    <>
      {form.takes.poses && (
        <Field
          label="Poses"
          className="col-span-2"
          aside={count > 0 && plural(count, "pose")}
          help="One on each line. Each is added to the prompt, and drawn on the same seed."
          error={form.errors.get("poses")}
        >
          {(control) => (
            <textarea
              {...control}
              value={poses}
              placeholder={own}
              onChange={({ target }) => form.editExtra("poses", target.value)}
              className="control field-sizing-content block max-h-64 min-h-16 resize-y py-2"
            />
          )}
        </Field>
      )}
      {form.takes.name && (
        <Field label="Asset name" className="col-span-2" help="What it is called in the engines’ folders.">
          {(control) => (
            <input
              {...control}
              maxLength={100}
              autoComplete="off"
              placeholder={outputs.find(({ pipeline }) => pipeline?.exports?.length)?.name}
              value={form.extras.name ?? ""}
              onChange={({ target }) => form.editExtra("name", target.value || undefined)}
              className="control"
            />
          )}
        </Field>
      )}
    </>
  );
}
