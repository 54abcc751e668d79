import type { Standing } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { BadgeCheck, CircleCheck, CircleSlash, GitMerge, TriangleAlert } from "lucide-react";
import { useState } from "react";
import { useMe } from "../../access/use-me.ts";
import { Button } from "../../design/Button.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Checkbox } from "../Checkbox.tsx";
import { useReview } from "../page/use-review.ts";
import { nameSource } from "../review-looks.ts";
import { useReviewAction } from "../use-review-action.ts";

/** The one action that merges and approves, or every reason why it cannot be taken yet. */
export function MergeAction({ standing: { blockers, approvalCompletes, checks } }: { standing: Standing }) {
  const { review, seen, isBehind } = useReview();
  const { number, template, source, target, approves, beforeVersion } = review;
  const mayMerge = useMe().can("author");
  const [deleteBranch, setDeleteBranch] = useState(false);
  const merge = useReviewAction(({ reviews }) =>
    reviews.merge.mutate({ number, seen, approve: approvalCompletes, deleteBranch }),
  );
  const reasons = isBehind
    ? [{ code: "moved", message: "It has changed since you looked. Show the latest first." }]
    : blockers.filter(({ code }) => !approvalCompletes || code === "breaking");
  const isReady = reasons.length === 0;
  const hasFailed = checks.some(({ status }) => status === "failed");
  const Sign = !isReady ? CircleSlash : hasFailed ? TriangleAlert : CircleCheck;
  const isBranch = nameSource(source) === source;
  const effect = approves
    ? `Apps get it at once${beforeVersion ? `, in place of ${beforeVersion}` : ""}.`
    : "It approves nothing.";
  return (
    <section aria-label="Merge" className="space-y-2.5 bg-wash/50 px-4 pt-3 pb-4">
      <div>
        <h2 className="flex items-center gap-2 font-semibold">
          <Sign size={15} className={Sign === CircleCheck ? "text-good" : "text-warn"} />
          {!isReady ? "Not ready yet" : approvalCompletes ? "It needs only your approval" : "Ready"}
        </h2>
        <ul className="wrap-anywhere mt-0.5 space-y-0.5 whitespace-pre-line pl-5.75 text-soft">
          {isReady && hasFailed && <li>A check has failed, which this template's rules do not require.</li>}
          {isReady && <li>{effect}</li>}
          {reasons.map(({ code, message }) => (
            <li key={message}>
              {message}{" "}
              {code === "conflicts" && target && isBranch && mayMerge && (
                <Link
                  to="/templates/$id/merge"
                  params={{ id: template.id }}
                  search={{ from: target, into: source }}
                  className="link"
                >
                  Settle the conflicts
                </Link>
              )}
            </li>
          ))}
        </ul>
      </div>
      {merge.error && !isBehind && <Notice tone="bad">{merge.error}</Notice>}
      {mayMerge && (
        <Button
          variant={isReady ? "primary" : "secondary"}
          icon={target ? GitMerge : BadgeCheck}
          disabled={!isReady}
          busy={merge.busy}
          onClick={() => merge.run()}
          className="h-9 w-full"
        >
          <span className="truncate">
            {!target ? "Approve for apps" : approves ? "Merge and approve" : `Merge into ${target}`}
          </span>
        </Button>
      )}
      {mayMerge && isReady && target && isBranch && source !== "main" && (
        <Checkbox checked={deleteBranch} onChange={setDeleteBranch}>
          <span className="text-soft">Then delete the branch {source}</span>
        </Checkbox>
      )}
    </section>
  );
}
