import { skipToken, useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { useTRPC } from "../../shell/api.ts";
import { useReview } from "../page/use-review.ts";

/** The comparison of a revision with the one on show. There is none if `before` is null. */
export function useReviewDiff(before: string | null) {
  const { review, seen } = useReview();
  const input = before === null ? skipToken : { id: review.template.id, before, after: seen.after };
  const { data, error, refetch } = useQuery(
    useTRPC().history.compare.queryOptions(input, { staleTime: 60_000, refetchOnWindowFocus: false }),
  );
  const comparison = useMemo(() => data && { ...data, before: data.before.graph, after: data.after.graph }, [data]);
  return { comparison, error, refetch };
}
