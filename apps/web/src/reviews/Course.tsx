import type { ReviewCard } from "@gesso/api";
import { ArrowRight } from "lucide-react";
import { nameSource } from "./review-looks.ts";

const REF = "max-w-48 truncate rounded-sm bg-wash px-1.5 py-px text-soft text-xs";

/** What a review would move, and where to. */
export function Course({ source, target }: Pick<ReviewCard, "source" | "target">) {
  return (
    <span className="inline-flex min-w-0 max-w-full items-center gap-1">
      <code title={source} className={REF}>
        {nameSource(source)}
      </code>
      <ArrowRight size={13} role="img" aria-label="to" className="text-faint" />
      <code className={REF}>{target ?? "approved"}</code>
    </span>
  );
}
