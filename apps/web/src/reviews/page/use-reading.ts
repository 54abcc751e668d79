import type { ReviewView, Seen } from "@gesso/api";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useTRPC } from "../../shell/api.ts";
import { type Loading, type ReviewReading, seenKey } from "./use-review.ts";

/** All that a review's page shows. New commits change none of the evidence until the reader asks for them. */
export function useReading(review: ReviewView): ReviewReading {
  const { reviews } = useTRPC();
  const { number } = review;
  const [seen, setSeen] = useState(review.seen);
  const hasMoved = seenKey(seen) !== seenKey(review.seen);
  if (hasMoved && review.state !== "open") setSeen(review.seen);

  const threads = useQuery(reviews.threads.queryOptions({ number }));
  const standing = useQuery(
    reviews.standing.queryOptions(
      { number },
      {
        refetchInterval: ({ state }) =>
          review.state === "open" && state.data?.checks.some(({ status }) => status === "pending") && 5000,
      },
    ),
  );
  const evidence = useQuery(
    reviews.evidence.queryOptions({ number }, { refetchInterval: ({ state }) => state.data?.pending === true && 3000 }),
  );
  return {
    review,
    seen,
    isBehind: hasMoved,
    catchUp: () => {
      setSeen(review.seen);
      for (const query of [standing, evidence])
        if (query.data && seenKey(query.data.seen) !== seenKey(review.seen)) void query.refetch();
    },
    threads: threads.data ?? [],
    threadsError: threads.data ? undefined : threads.error,
    standing: useHeld(standing, seen),
    evidence: useHeld(evidence, seen),
  };
}

/** The last answer that was about `seen`. */
function useHeld<T extends { seen: Seen }>({ data, error, refetch }: Loading<T>, seen: Seen): Loading<T> {
  const [held, setHeld] = useState<T>();
  const isAbout = (answer: T | undefined) => answer !== undefined && seenKey(answer.seen) === seenKey(seen);
  if (isAbout(data) && data !== held) setHeld(data);
  return { data: [data, held].find(isAbout), error, refetch };
}
