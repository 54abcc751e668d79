import type { VerdictKind } from "@gesso/api";
import { Check, FileDiff, Stamp } from "lucide-react";
import { useState } from "react";
import { useMe } from "../../access/use-me.ts";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { shortHash } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import { useReview } from "../page/use-review.ts";
import { useKeptText } from "../use-kept-text.ts";
import { useReviewAction } from "../use-review-action.ts";

/** Lets a reviewer approve the revisions on show, or request changes to them. */
export function VerdictButton() {
  const { review } = useReview();
  const [isOpen, setOpen] = useState(false);
  const isOffered = useMe().can("reviewer") && review.state === "open";
  return (
    <>
      {isOffered && (
        <Button icon={Stamp} aria-label="Give your verdict" onClick={() => setOpen(true)}>
          <span className="max-sm:hidden">Give your verdict</span>
          <span className="sm:hidden">Verdict</span>
        </Button>
      )}
      {isOpen && <VerdictDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function VerdictDialog({ onClose }: { onClose: () => void }) {
  const { review, seen, isBehind, standing } = useReview();
  const { number } = review;
  const [body = "", keep] = useKeptText(`${number} verdict`);
  const judge = useReviewAction(
    ({ reviews }, verdict: VerdictKind) => reviews.judge.mutate({ number, seen, verdict, body }),
    () => {
      keep(undefined);
      onClose();
    },
  );
  const cannotApprove = standing.data?.cannotApprove;
  const give = (verdict: VerdictKind) => ({
    busy: judge.busy && judge.input === verdict,
    onClick: () => judge.busy || judge.run(verdict),
  });
  return (
    <Dialog
      title="Your verdict"
      description={`It is for ${shortHash(seen.after)}, as you see it here. A new commit makes it stale.`}
      onClose={onClose}
    >
      <div className="space-y-3 overflow-y-auto px-5 pb-5">
        <textarea
          aria-label="Comment"
          placeholder="Say why, if you like…"
          className="control field-sizing-content block max-h-80 min-h-24"
          value={body}
          onChange={({ target }) => keep(target.value)}
        />
        {isBehind ? (
          <Notice tone="warn" title="The review has changed since you looked">
            Close this and show the latest first. Your words are kept.
          </Notice>
        ) : (
          judge.error && <Notice tone="bad">{judge.error}</Notice>
        )}
        {cannotApprove && <Notice tone="info">{cannotApprove}</Notice>}
      </div>
      <DialogActions>
        <Button icon={FileDiff} disabled={isBehind} {...give("request-changes")}>
          Request changes
        </Button>
        <Button variant="primary" icon={Check} disabled={isBehind || Boolean(cannotApprove)} {...give("approve")}>
          Approve
        </Button>
      </DialogActions>
    </Dialog>
  );
}
