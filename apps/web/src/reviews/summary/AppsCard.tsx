import type { Breakage } from "@gesso/api";
import { Check, OctagonAlert } from "lucide-react";
import { useMe } from "../../access/use-me.ts";
import { Button } from "../../design/Button.tsx";
import { Notice } from "../../design/Notice.tsx";
import { IMPACT_LOOKS } from "../../diff/ImpactBadge.tsx";
import { listTemplateChanges } from "../../diff/list-template-changes.ts";
import { TemplateChanges } from "../../diff/TemplateChanges.tsx";
import { AffectedTokens } from "../approval/AffectedTokens.tsx";
import { useChanges } from "../graph/use-changes.ts";
import { PlaceLink } from "../page/PlaceLink.tsx";
import { useReview } from "../page/use-review.ts";
import { useReviewAction } from "../use-review-action.ts";
import { Card } from "./Card.tsx";

const MOST_LISTED = 4;

/** What a review does to the apps that call the template: every change that breaks them, and the first few others. */
export function AppsCard() {
  const { review, seen, standing } = useReview();
  const { diff } = useChanges();
  const impact = diff ? diff.impact : review.impact;
  const changes = diff ? listTemplateChanges(diff).filter((it) => it.part !== "graph" || it.impact === "breaking") : [];
  const listed = changes.filter((change, at) => at < MOST_LISTED || change.impact === "breaking");
  const breakage = standing.data?.breakage;
  const more = listed.length < changes.length && (
    <PlaceLink place={{ tab: "graph" }} className="link text-xs">
      See {changes.length - listed.length} more
    </PlaceLink>
  );
  return (
    <Card title="Apps" aside={more} className={breakage ? "border-bad/40" : undefined}>
      <p className="-mt-1 px-4 pb-3 text-soft">
        {!review.approves && `It only goes into ${review.target}, so apps get none of it yet. `}
        {impact
          ? IMPACT_LOOKS[impact].meaning
          : seen.before
            ? "Nothing changes for them."
            : "It is the first version, so no app relies on it yet."}
      </p>
      {listed.length > 0 && <TemplateChanges changes={listed} />}
      {breakage && (
        <div className="space-y-3 rounded-b-xl border-bad/25 border-t bg-bad/5 px-4 py-3">
          <AffectedTokens breakage={breakage} />
          <Acknowledgement breakage={breakage} />
        </div>
      )}
    </Card>
  );
}

function Acknowledgement({ breakage: { acknowledgedBy } }: { breakage: Breakage }) {
  const { review, seen, isBehind } = useReview();
  const { can } = useMe();
  const action = useReviewAction(({ reviews }) => reviews.acknowledge.mutate({ number: review.number, seen }));
  if (acknowledgedBy) {
    return (
      <p className="wrap-anywhere flex items-center gap-1.5 font-medium">
        <Check size={15} className="text-good" />
        Acknowledged by {acknowledgedBy}
      </p>
    );
  }
  if (review.state !== "open" || !can("author")) return null;
  return (
    <>
      {action.error && <Notice tone="bad">{action.error}</Notice>}
      <Button icon={OctagonAlert} busy={action.busy} disabled={isBehind} onClick={() => action.run()}>
        Acknowledge the breaking change
      </Button>
    </>
  );
}
