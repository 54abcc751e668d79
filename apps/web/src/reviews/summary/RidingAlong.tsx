import { plural } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import { useReview } from "../page/use-review.ts";

/** Warns that a review would approve commits besides its branch's own. */
export function RidingAlong({ className }: { className?: string }) {
  const { ridingAlong, target, state } = useReview().review;
  if (ridingAlong.length === 0 || state !== "open") return null;
  return (
    <Notice
      tone="warn"
      title={`It includes ${plural(ridingAlong.length, "commit")} from ${target}`}
      className={className}
    >
      That work is not approved yet, so it is shown here and would be approved too.
    </Notice>
  );
}
