import type { Evidence, ReviewView, Seen, Standing, ThreadView } from "@gesso/api";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { createContext, use } from "react";
import { useMe } from "../../access/use-me.ts";

/** An answer that may be on its way, or have failed. */
export interface Loading<T> {
  data: T | undefined;
  error: unknown;
  refetch: () => unknown;
}

/** A review as its reader has it. */
export interface ReviewReading {
  review: ReviewView;
  /** The pair on show, which every verdict and merge names. It changes only when the reader takes a new one on. */
  seen: Seen;
  /** The review has moved on from `seen`. */
  isBehind: boolean;
  catchUp: () => void;
  threads: ThreadView[];
  threadsError: unknown;
  standing: Loading<Standing>;
  evidence: Loading<Evidence>;
}

/** The review that a page is about. */
export const ReviewContext = createContext<ReviewReading | undefined>(undefined);

/** The review that the page is about. */
export function useReview(): ReviewReading {
  const reading = use(ReviewContext);
  if (!reading) throw new Error("This belongs on a review's page.");
  return reading;
}

/** Whether to offer editing, closing and reopening the review. */
export function useMayManage(): boolean {
  const { id, can } = useMe();
  return can(useReview().review.author.id === id ? "author" : "reviewer");
}

/** A pair of revisions as one text, to compare or to key by. */
export function seenKey({ before, after }: Seen): string {
  return `${before} ${after}`;
}

/** Where in a review the URL points, and a way to point it elsewhere. */
export function useReviewPlace() {
  const place = useSearch({ from: "/app/reviews/$number" });
  const navigate = useNavigate({ from: "/reviews/$number" });
  const go = (change: typeof place) =>
    void navigate({ search: (now: typeof place) => ({ ...now, ...change }), replace: true, resetScroll: false });
  return [place, go] as const;
}

/** A place in a review, as its URL has it. */
export type ReviewPlace = ReturnType<typeof useReviewPlace>[0];
