import type { ReviewCard } from "@gesso/api";
import { Check, FileDiff, TriangleAlert } from "lucide-react";
import { Badge } from "../design/Badge.tsx";
import { plural } from "../design/format.ts";

/** How far an open review has come, or what holds it up. */
export function ProgressBadge({ review: { state, conflicts, stances, approvals } }: { review: ReviewCard }) {
  if (state !== "open") return null;
  if (conflicts > 0) {
    return (
      <Badge tone="bad" icon={TriangleAlert}>
        {plural(conflicts, "conflict")}
      </Badge>
    );
  }
  if (stances.some(({ verdict, discounted }) => verdict === "request-changes" && !discounted)) {
    return (
      <Badge tone="bad" icon={FileDiff}>
        Changes requested
      </Badge>
    );
  }
  const { given, needed } = approvals;
  if (given < needed) return <Badge>{`${given} of ${plural(needed, "approval")}`}</Badge>;
  return (
    given > 0 && (
      <Badge tone="good" icon={Check}>
        {plural(given, "approval")}
      </Badge>
    )
  );
}
