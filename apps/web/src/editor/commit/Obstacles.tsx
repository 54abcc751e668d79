import { WorkflowError } from "@gesso/graph-core";
import { applyRemedy, findProblems, type Remedy } from "@gesso/templates/edit";
import { useMemo } from "react";
import { Button } from "../../design/Button.tsx";
import { Notice } from "../../design/Notice.tsx";
import { useDraft } from "../draft/use-draft.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import type { CommitForm } from "./commit-form.ts";
import type { CommitPreview } from "./use-commit.ts";

interface ObstaclesProps {
  preview: CommitPreview;
  form: CommitForm;
  onForm: (form: CommitForm) => void;
  /** Closes the dialog, to show something on the canvas. */
  onLeave: () => void;
}

/** What stops a commit, each with a way forward, and what a commit would leave unable to run. */
export function Obstacles({ preview, form, onForm, onLeave }: ObstaclesProps) {
  const { problems, secrets, isTaken, isRunnable } = preview;
  const editor = useEditor();
  const sync = useDraft();
  const template = useEditorState((state) => state.template);
  // The server decides what stops the commit. The editor's own check has the remedies for the template's parts.
  const listed = useMemo(() => {
    const found = problems.length > 0 ? findProblems(template, { catalog: editor.state.catalog }).problems : [];
    const ofParts = found.filter(({ about, severity }) => about && severity === "error");
    const others = problems.filter(({ code }) => code !== undefined || ofParts.length === 0);
    return [...others.map((problem) => ({ ...problem, remedies: [] })), ...ofParts];
  }, [problems, template, editor]);

  const show = (node: string | null | undefined) => {
    onLeave();
    if (node) editor.reveal(node);
    else editor.show({ panel: { tab: "problems" } });
  };
  const apply = (remedy: Remedy) => {
    if (remedy.type === "retarget") return show(undefined);
    try {
      editor.change(remedy.label, (draft) => applyRemedy(draft, remedy, editor.state.catalog));
      void sync.sync();
    } catch (error) {
      if (!(error instanceof WorkflowError)) throw error;
      onLeave();
      editor.notify("error", error.message);
    }
  };
  return (
    <>
      {listed.length > 0 && (
        <Notice tone="bad" title="This stops the commit" className="m-3">
          <ul className="mt-1 space-y-2.5">
            {[...listed.entries()].map(([at, { message, node, remedies }]) => (
              <li key={at}>
                {message}
                <span className="mt-1.5 flex flex-wrap gap-1.5">
                  {remedies.map((remedy) => (
                    <Button key={remedy.label} size="sm" className="max-w-full" onClick={() => apply(remedy)}>
                      <span className="truncate">{remedy.label}</span>
                    </Button>
                  ))}
                  {remedies.length === 0 && (
                    <Button size="sm" onClick={() => show(node)}>
                      Show me
                    </Button>
                  )}
                </span>
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {secrets.length > 0 && (
        <Notice tone={form.allowSecrets ? "warn" : "bad"} title="The draft seems to hold a key" className="m-3">
          {secrets.map(({ message }) => message).join("\n")}
          <span className="mt-2 flex flex-wrap items-center gap-x-3 gap-y-1.5">
            <Button size="sm" onClick={() => apply({ type: "removeSecrets", label: "Remove the key" })}>
              Remove the key
            </Button>
            <label className="flex items-center gap-1.5 text-xs">
              <input
                type="checkbox"
                checked={form.allowSecrets}
                onChange={({ target }) => onForm({ ...form, allowSecrets: target.checked })}
              />
              It is not a key
            </label>
          </span>
        </Notice>
      )}
      {isTaken && (
        <Notice tone="warn" title={`The ID ${sync.state.id} has been taken`} className="m-3">
          Another template was committed under it since you began. Give yours another ID below.
        </Notice>
      )}
      {!isRunnable && problems.length === 0 && (
        <Notice tone="warn" title="This revision will not run" className="m-3">
          It has {template.outputs.length === 0 ? "no output" : "unresolved nodes"}. It can be committed, but not
          approved.
        </Notice>
      )}
    </>
  );
}
