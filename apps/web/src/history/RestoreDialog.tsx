import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { ConfirmDialog } from "../design/ConfirmDialog.tsx";
import { shortHash } from "../design/format.ts";
import type { TemplateView } from "../registry/template-view.ts";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { ImpactSummary } from "./ImpactSummary.tsx";
import type { LogRow } from "./log-entry.ts";
import { useHistoryChange } from "./use-history-change.ts";

interface RestoreDialogProps {
  template: TemplateView;
  row: LogRow;
  branch: string;
  onClose: () => void;
}

/** Commits an earlier revision again, after showing what that changes. */
export function RestoreDialog({ template: { id, refs }, row: { revision }, branch, onClose }: RestoreDialogProps) {
  // Kept, so that a branch that moves while the question is up is not overwritten unseen.
  const [head] = useState(refs.find(({ name }) => name === branch)?.revision ?? revision);
  const show = useHistoryChange(id);
  const restore = useMutation(
    useTRPC().history.restore.mutationOptions({ onSuccess: () => show(branch).then(onClose) }),
  );
  return (
    <ConfirmDialog
      title={`Restore ${shortHash(revision)}?`}
      description={`A new revision on ${branch} will hold exactly what this one does. Everything since stays in the history, and apps see no change until it is approved.`}
      confirm="Restore"
      busy={restore.isPending}
      error={restore.error ? readFailure(restore.error).message : undefined}
      onConfirm={() => restore.mutate({ id, branch, revision, head })}
      onClose={onClose}
    >
      <ImpactSummary id={id} before={head} after={revision} against={branch} />
    </ConfirmDialog>
  );
}
