import { GitCommitHorizontal } from "lucide-react";
import { type KeyboardEvent, useEffect, useEffectEvent, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { Field } from "../../design/Field.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Segmented } from "../../design/Segmented.tsx";
import type { Failure } from "../../shell/read-failure.ts";
import { useDraftState } from "../draft/use-draft.ts";
import type { CommitForm } from "./commit-form.ts";
import type { CommitPreview } from "./use-commit.ts";

interface CommitBarProps {
  form: CommitForm;
  onForm: (form: CommitForm) => void;
  /** Undefined until it is of the draft and the choices as they are now. */
  preview: CommitPreview | undefined;
  isTaken: boolean;
  /** Why it cannot be committed yet. */
  obstacle: string | undefined;
  failure: Failure | undefined;
  isBusy: boolean;
  onCommit: (preview: CommitPreview) => void;
}

const FIELDS = ["message", "newBranch", "newId"];

/** A commit's message and branch, and the button that makes it. */
export function CommitBar({ form, onForm, preview, isTaken, obstacle, failure, isBusy, onCommit }: CommitBarProps) {
  const { id, branch, base } = useDraftState();
  const { message, newBranch, newId } = form;
  const errorOf = (field: string) => failure?.about(field);
  // Enter may come before the preview does. It then counts, unless the preview has news to be read first.
  const [isEarly, setEarly] = useState(false);
  const submit = () => {
    if (isBusy || obstacle) return;
    if (preview) onCommit(preview);
    else setEarly(true);
  };
  const arrive = useEffectEvent(() => {
    if (isEarly && !preview?.incoming && !preview?.isTaken && !preview?.secrets.length) submit();
    setEarly(false);
  });
  useEffect(() => void (preview && arrive()), [preview]);
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    submit();
  };
  const nameField = (field: "newBranch" | "newId", label: string, placeholder: string) => (
    <Field label={label} error={errorOf(field)} className="w-52">
      {(control) => (
        <input
          {...control}
          autoComplete="off"
          autoCapitalize="off"
          placeholder={placeholder}
          className="control font-mono"
          value={field === "newId" ? newId : newBranch}
          onKeyDown={onKeyDown}
          onChange={({ target }) => onForm({ ...form, [field]: target.value.replaceAll(" ", "-") })}
        />
      )}
    </Field>
  );

  return (
    <div className="space-y-3">
      {failure && !FIELDS.some(errorOf) && (
        <Notice tone="bad">
          {failure.message}
          {failure.code === "branch_moved" && " What you see now includes its new work."}
        </Notice>
      )}
      <div className="flex flex-wrap items-start gap-3">
        <Field label="Message" error={errorOf("message")} aside={obstacle} className="min-w-0 flex-1 basis-72">
          {(control) => (
            <textarea
              {...control}
              // biome-ignore lint/a11y/noAutofocus: the dialog is opened to type this
              autoFocus
              rows={1}
              maxLength={10_000}
              placeholder="What changed, and why"
              className="control field-sizing-content block max-h-32 resize-none"
              value={message}
              onKeyDown={onKeyDown}
              onChange={({ target }) => onForm({ ...form, message: target.value })}
            />
          )}
        </Field>
        {isTaken && nameField("newId", "Another ID", `${id}-2`)}
        {base && (
          <div>
            <p aria-hidden="true" className="mb-1.5 font-medium">
              Branch
            </p>
            <Segmented
              label="Branch"
              value={newBranch === undefined ? "this" : "new"}
              choices={[
                { value: "this", label: branch.length > 24 ? "This branch" : branch },
                { value: "new", label: "New branch" },
              ]}
              onChange={(value) => onForm({ ...form, newBranch: value === "new" ? "" : undefined })}
            />
          </div>
        )}
        {newBranch !== undefined && nameField("newBranch", "Branch name", "warmer-light")}
        <Button
          variant="primary"
          icon={GitCommitHorizontal}
          busy={isBusy || isEarly}
          disabled={obstacle !== undefined || (!preview && !isBusy && !isEarly)}
          onClick={submit}
          className="mt-6.5 max-w-64"
        >
          <span className="truncate">Commit to {newBranch === undefined ? branch : newBranch || "a new branch"}</span>
        </Button>
      </div>
    </div>
  );
}
