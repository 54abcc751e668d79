import { useMemo } from "react";
import { DiffModel } from "../../diff/diff-model.ts";
import { useReview } from "../page/use-review.ts";
import { useReviewDiff } from "./use-review-diff.ts";

/** The changes between the two revisions on show, as the visual diff lists them. A first revision has none. */
export function useChanges() {
  const { comparison, ...rest } = useReviewDiff(useReview().seen.before);
  const model = useMemo(() => comparison && new DiffModel(comparison), [comparison]);
  return { model, diff: comparison?.diff, ...rest };
}
