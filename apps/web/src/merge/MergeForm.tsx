import { GitMerge, Undo2 } from "lucide-react";
import type { FormEvent } from "react";
import { Button } from "../design/Button.tsx";
import { Field } from "../design/Field.tsx";
import { Notice } from "../design/Notice.tsx";
import type { Merge } from "./use-merge.ts";
import type { Preview } from "./use-settling.ts";

/** The last step of a merge: its message, and the button that writes it. */
export function MergeForm({ merge, preview }: { merge: Merge; preview: Preview }) {
  const { names, isRevert, message, failure } = merge;
  const submit = (event: FormEvent) => {
    event.preventDefault();
    if (!merge.isBehind) merge.write();
  };
  return (
    <form onSubmit={submit} className="flex-none space-y-3 border-t px-4 py-3">
      {failure && failure.code !== "branch_moved" && <Notice tone="bad">{failure.message}</Notice>}
      {preview.status === "fast-forward" ? (
        <p className="wrap-anywhere text-soft">
          {names.ours} has no changes of its own, so it only moves forward to {names.theirs}.
        </p>
      ) : (
        <Field label="Message">
          {(control) => (
            <textarea
              {...control}
              rows={2}
              maxLength={10_000}
              placeholder={preview.message}
              className="control field-sizing-content block max-h-32 resize-none"
              value={message}
              onChange={({ target }) => merge.setMessage(target.value)}
            />
          )}
        </Field>
      )}
      <Button
        type="submit"
        variant="primary"
        icon={isRevert ? Undo2 : GitMerge}
        busy={merge.isWriting}
        disabled={merge.isBehind}
        className="w-full"
      >
        <span className="truncate">{isRevert ? `Revert on ${names.ours}` : `Merge into ${names.ours}`}</span>
      </Button>
    </form>
  );
}
