import { CheckCheck, CloudOff, GitMerge } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { useDraft, useDraftState } from "../draft/use-draft.ts";
import { CommitBar } from "./CommitBar.tsx";
import { type CommitForm, EMPTY_FORM } from "./commit-form.ts";
import { Incoming } from "./Incoming.tsx";
import { Obstacles } from "./Obstacles.tsx";
import { Settle } from "./Settle.tsx";
import { useCommit } from "./use-commit.ts";
import { WorkDialog } from "./WorkDialog.tsx";

interface CommitDialogProps {
  form: CommitForm;
  onForm: (form: CommitForm) => void;
  onClose: () => void;
}

/** Shows what the draft changes, settles it with a branch that has moved, and commits it. */
export function CommitDialog({ form, onForm, onClose }: CommitDialogProps) {
  const sync = useDraft();
  const { id, branch, base, stamp, isUnsent, failure: unsaved, clash } = useDraftState();
  const onDone = () => {
    onForm(EMPTY_FORM);
    onClose();
  };
  const { merge, write, failure } = useCommit({ form, onForm, onDone });
  const { preview } = merge;
  if (stamp === null && !isUnsent && !write.isPending) {
    const why =
      failure?.code === "unreachable"
        ? `The commit's reply was lost, but it seems to have been made. Look at the history of ${form.newBranch ?? branch}.`
        : base
          ? `The draft has no changes from ${branch}.`
          : "The canvas is empty. Double-click it to add a node.";
    return (
      <Dialog title="Nothing to commit" description={why} onClose={onClose}>
        <DialogActions>
          <Button onClick={onClose}>Back to the canvas</Button>
        </DialogActions>
      </Dialog>
    );
  }

  const isBlocked = preview && (preview.problems.length > 0 || (preview.secrets.length > 0 && !form.allowSecrets));
  const obstacle = isBlocked
    ? "Mend what stops the commit first."
    : merge.unsettled.length > 0
      ? "Settle the conflicts first, or start a new branch."
      : undefined;
  const bar = (
    <CommitBar
      form={form}
      onForm={(next) => {
        onForm(next);
        if (write.isError) write.reset();
      }}
      preview={merge.isBehind ? undefined : preview}
      isTaken={preview?.isTaken ?? false}
      obstacle={obstacle}
      failure={failure}
      isBusy={write.isPending}
      onCommit={write.mutate}
    />
  );
  const head = preview && (
    <>
      <Obstacles preview={preview} form={form} onForm={onForm} onLeave={onClose} />
      {preview.incoming && <Incoming branch={branch} incoming={preview.incoming} />}
    </>
  );
  const description = base ? `What your draft changes in ${id}` : `The first revision of ${id}`;
  return (
    <WorkDialog title="Commit" description={description} foot={bar} onClose={onClose}>
      {clash ? (
        <EmptyState
          icon={GitMerge}
          title="This draft conflicts with edits made elsewhere"
          action={<Button onClick={onClose}>Back to the canvas</Button>}
        >
          Choose what stays, in the banner above the canvas, and then commit.
        </EmptyState>
      ) : unsaved && isUnsent ? (
        <EmptyState
          icon={CloudOff}
          title="The draft has not reached the server"
          action={<Button onClick={() => sync.sync()}>Try again</Button>}
        >
          {unsaved.message}
        </EmptyState>
      ) : preview?.status === "up-to-date" && preview.conflicts.length === 0 ? (
        <EmptyState icon={CheckCheck} title={`${branch} has all of this already`}>
          Committing adds no change, and takes you to the branch as it is now.
        </EmptyState>
      ) : (
        <Settle merge={merge} before="theirs" result="your commit" head={head} />
      )}
    </WorkDialog>
  );
}
