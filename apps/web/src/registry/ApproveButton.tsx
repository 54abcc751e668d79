import { useQuery } from "@tanstack/react-query";
import { BadgeCheck } from "lucide-react";
import { useState } from "react";
import { useMe } from "../access/use-me.ts";
import { Button } from "../design/Button.tsx";
import { shortHash } from "../design/format.ts";
import { ApprovalDialog } from "../reviews/approval/ApprovalDialog.tsx";
import { RequestReviewLink } from "../reviews/request/RequestReviewLink.tsx";
import { useTRPC } from "../shell/api.ts";
import { Findings } from "./Findings.tsx";
import type { TemplateView } from "./template-view.ts";

/** Approves the revision on show, after asking; or leads to its review, where it takes one. */
export function ApproveButton({ template }: { template: TemplateView }) {
  const { id, ref, revision, version, runnable, approved } = template;
  // A copy, so that a branch that moves while the question is up cannot change what is approved.
  const [asked, setAsked] = useState<TemplateView>();
  const rules = useQuery(useTRPC().reviews.rules.queryOptions({ id })).data?.rules;
  const isDirect = useMe().can("reviewer") && (version !== null || (!rules?.approvals && !rules?.checks.length));
  const isOffered = rules && runnable && approved?.revision !== revision;
  return (
    <>
      {isOffered && isDirect && (
        <Button icon={BadgeCheck} onClick={() => setAsked(template)}>
          Approve
        </Button>
      )}
      {isOffered && !isDirect && version === null && <RequestReviewLink id={id} source={ref} />}
      {asked && (
        <ApprovalDialog id={id} to={asked.revision} approved={asked.approved} onClose={() => setAsked(undefined)}>
          <div className="rounded-lg bg-wash px-3 py-2.5">
            <p className="wrap-anywhere line-clamp-3 font-medium">{asked.commit.message}</p>
            <p className="text-soft text-xs">
              <code>{shortHash(asked.revision)}</code> by {asked.commit.author}
            </p>
          </div>
          <Findings findings={asked.findings} />
        </ApprovalDialog>
      )}
    </>
  );
}
