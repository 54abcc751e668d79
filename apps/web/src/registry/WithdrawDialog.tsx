import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { ConfirmDialog } from "../design/ConfirmDialog.tsx";
import { Field } from "../design/Field.tsx";
import { shortHash } from "../design/format.ts";
import { Notice } from "../design/Notice.tsx";
import { Checkbox } from "../reviews/Checkbox.tsx";
import { RollBackDialog } from "../reviews/RollBackDialog.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { useWithdrawals } from "./use-withdrawals.ts";

interface WithdrawDialogProps {
  id: string;
  revision: string;
  version?: string | null;
  onClose: () => void;
}

/** Refuses a revision to apps. For the approved one it goes on to a rollback, so that they have something to get. */
export function WithdrawDialog({ id, revision, version, onClose }: WithdrawDialogProps) {
  const { registry } = useTRPC();
  const queryClient = useQueryClient();
  const { approved, fallback } = useWithdrawals(id);
  const [reason, setReason] = useState("");
  const [isTried, setTried] = useState(false);
  const [rollsBack, setRollsBack] = useState(true);
  const withdraw = useMutation(
    registry.withdraw.mutationOptions({
      async onSuccess(result) {
        await queryClient.invalidateQueries(registry.pathFilter());
        if (!(rollsBack && result.fallback)) onClose();
      },
    }),
  );
  if (rollsBack && withdraw.data?.fallback)
    return <RollBackDialog id={id} to={withdraw.data.fallback} onClose={onClose} />;

  const confirm = () => (reason.trim() ? withdraw.mutate({ id, ref: revision, reason }) : setTried(true));
  return (
    <ConfirmDialog
      danger
      title={`Withdraw ${version ?? shortHash(revision)}?`}
      description="Apps are refused it by every address, and their queued runs of it fail. People can still open and run it."
      confirm="Withdraw"
      busy={withdraw.isPending}
      error={withdraw.error ? readFailure(withdraw.error).message : undefined}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Field
        label="Reason"
        help="Apps get these words with the refusal."
        error={isTried && !reason.trim() ? "Say why, since apps are told." : undefined}
      >
        {(control) => (
          <textarea
            {...control}
            rows={3}
            maxLength={1000}
            className="control h-auto resize-none py-1.5"
            value={reason}
            onChange={({ target }) => setReason(target.value)}
          />
        )}
      </Field>
      {approved === revision && (
        <Notice tone="warn" title="This is what apps get now">
          {fallback ? (
            <Checkbox checked={rollsBack} onChange={setRollsBack}>
              Go on to roll back to {fallback}
            </Checkbox>
          ) : (
            "There is no earlier version to roll back to, so they get nothing until a fix is approved."
          )}
        </Notice>
      )}
    </ConfirmDialog>
  );
}
