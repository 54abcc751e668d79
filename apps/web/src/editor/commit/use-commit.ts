import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { useEffect } from "react";
import { useMe } from "../../access/use-me.ts";
import { shortHash } from "../../design/format.ts";
import { choicesOf } from "../../merge/decisions.ts";
import { useSettling } from "../../merge/use-settling.ts";
import { type Answers, useTRPCClient } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { useDraft, useDraftState } from "../draft/use-draft.ts";
import { useEditor } from "../store/use-editor.ts";
import type { CommitForm } from "./commit-form.ts";

/** What a commit of the draft would do. */
export type CommitPreview = Answers["drafts"]["previewCommit"];

interface CommitOptions {
  form: CommitForm;
  onForm: (form: CommitForm) => void;
  onDone: () => void;
}

/** Saves the draft, previews its commit as conflicts are settled, and carries it out. */
export function useCommit({ form, onForm, onDone }: CommitOptions) {
  const editor = useEditor();
  const sync = useDraft();
  const { id, branch, stamp, head, isUnsent } = useDraftState();
  const { drafts } = useTRPCClient();
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  const { can } = useMe();
  useEffect(() => void sync.sync(), [sync]);

  const draft = { id, branch, stamp: stamp ?? "" };
  const newBranch = form.newBranch === undefined ? undefined : null;
  const merge = useSettling({
    key: stamp && !isUnsent ? [stamp, head, newBranch === null] : undefined,
    names: { ours: "your draft", theirs: branch },
    decisions: form.decisions,
    onDecide: (decisions) => onForm({ ...form, decisions }),
    previewWith: (choices) => drafts.previewCommit.query({ ...draft, newBranch, choices }),
  });

  const write = useMutation({
    mutationFn: ({ isTaken, branchHead }: CommitPreview) => {
      const { message, newBranch, allowSecrets } = form;
      const place = isTaken ? { newId: form.newId, head: null } : { head: branchHead };
      const request = { ...draft, ...place, message, newBranch, allowSecrets, choices: choicesOf(form.decisions) };
      return sync.commit(() => drafts.commit.mutate(request));
    },
    onSuccess: (done) => {
      void queryClient.invalidateQueries({ refetchType: "none" });
      const text = done.unchanged
        ? `${done.branch} had all of this already, so no revision was made.`
        : `Committed ${shortHash(done.revision)} to ${done.branch}.`;
      const search = { ref: done.branch, tab: "history" };
      const run = () => void navigate({ to: "/templates/$id", params: { id: done.id }, search });
      const request = () => void navigate({ to: "/reviews/new", search: { template: done.id, source: done.branch } });
      // A side branch is there to be reviewed, and someone who cannot approve needs a review of any.
      const isForReview = !done.unchanged && (done.branch !== "main" || !can("reviewer"));
      editor.notify("info", text, isForReview ? { label: "Go to review", run: request } : { label: "View", run });
      onDone();
    },
    onError: (error) => {
      if (!document.querySelector("[role=dialog]")) editor.notify("error", readFailure(error).message);
      void sync.sync();
    },
  });
  return { merge, write, failure: write.error ? readFailure(write.error) : undefined };
}
