import { WorkflowError } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import { useEditorState } from "../store/use-editor.ts";
import { LiveField } from "./LiveField.tsx";

/** The template's title and description. */
export function DetailsTab() {
  const id = useEditorState(({ template }) => template.id);
  const title = useEditorState(({ template }) => template.title);
  const description = useEditorState(({ template }) => template.description);
  return (
    <div className="min-h-0 flex-1 space-y-4 overflow-y-auto p-4">
      <LiveField label="Title" value={title} maxLength={200} write={withTitle} />
      <LiveField
        label="Description"
        value={description}
        maxLength={4000}
        multiline
        placeholder="What it makes, and when to use it"
        help="Shown in the list of templates, and above the form."
        write={(text, template) => ({ ...template, description: text })}
      />
      <p className="wrap-anywhere text-faint text-xs">
        Apps fetch it as <code className="text-soft">{id}</code>.
      </p>
    </div>
  );
}

function withTitle(title: string, template: Template): Template {
  if (title.trim() === "") throw new WorkflowError("bad_template", "Give it a title.");
  return { ...template, title };
}
