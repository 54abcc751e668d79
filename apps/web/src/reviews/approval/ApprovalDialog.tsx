import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { type ReactNode, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { ImpactSummary } from "../../history/ImpactSummary.tsx";
import { type Answers, useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { Checkbox } from "../Checkbox.tsx";
import { useReviewAction } from "../use-review-action.ts";
import { AffectedTokens } from "./AffectedTokens.tsx";

interface ApprovalDialogProps {
  id: string;
  /** What to approve. A rollback goes by default to the version that apps got before. */
  to: string | undefined;
  isRollBack?: boolean;
  /** What apps get now. */
  approved: { revision: string; version: string } | null;
  onClose: () => void;
  children?: ReactNode;
}

/** Asks before apps are given another revision, and shows what that does to them. */
export function ApprovalDialog({ id, to: ref, isRollBack, onClose, children, ...props }: ApprovalDialogProps) {
  // A copy, as the preview is read once: what moves while the question is up must not change what is agreed to.
  const [approved] = useState(props.approved);
  const query = useQuery(
    useTRPC().registry.previewApproval.queryOptions(
      { id, ref, rollBack: isRollBack },
      { staleTime: Infinity, gcTime: 0 },
    ),
  );
  const [acknowledge, setAcknowledge] = useState(false);
  const action = useReviewAction(
    ({ registry }, to: Answers["registry"]["previewApproval"]) =>
      isRollBack
        ? registry.rollBack.mutate({ id, to: to.revision, from: approved?.revision, acknowledge })
        : registry.approve.mutate({ id, ref: to.revision, acknowledge }),
    onClose,
  );
  const preview = query.data;
  const refusal = query.error ? readFailure(query.error).message : preview?.refusal;
  const swap = `Apps that ask for ${id} get it at once${approved ? `, in place of ${approved.version}` : ""}.`;
  return (
    <Dialog
      title={isRollBack ? `Roll back${preview ? ` to ${preview.version}` : ""}?` : "Approve this revision?"}
      description={`${swap} It takes the next version number, ${isRollBack ? "and no branch moves" : "for good"}.`}
      onClose={onClose}
    >
      <div className="space-y-3 overflow-y-auto px-5 pb-5">
        {refusal && <Notice tone="warn">{refusal}</Notice>}
        {children}
        {query.isPending && <Skeleton className="h-24" />}
        {preview && approved && (
          <ImpactSummary id={id} before={approved.revision} after={preview.revision} against={approved.version} />
        )}
        {preview?.breakage && <AffectedTokens breakage={preview.breakage} />}
        {preview?.needsAcknowledgement && !refusal && (
          <Checkbox checked={acknowledge} onChange={setAcknowledge}>
            I understand that this can break apps
          </Checkbox>
        )}
        {preview?.review && (
          <p className="text-soft">
            It is in{" "}
            <Link to="/reviews/$number" params={{ number: String(preview.review) }} className="link">
              review #{preview.review}
            </Link>
            , with pictures of before and after.
          </p>
        )}
        {action.error && <Notice tone="bad">{action.error}</Notice>}
      </div>
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button
          variant="primary"
          busy={action.busy}
          disabled={!preview || Boolean(refusal) || (preview.needsAcknowledgement && !acknowledge)}
          onClick={() => preview && action.run(preview)}
        >
          {isRollBack ? "Roll back" : "Approve"}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
