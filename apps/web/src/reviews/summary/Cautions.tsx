import { Notice } from "../../design/Notice.tsx";
import { useReview } from "../page/use-review.ts";

/** Warns of what a review would do besides its branch's own work. */
export function Cautions({ className }: { className?: string }) {
  return useReview().review.cautions.map(({ title, message }) => (
    <Notice key={title} tone="warn" title={title} className={className}>
      <p title={message} className="wrap-anywhere line-clamp-6">
        {message}
      </p>
    </Notice>
  ));
}
