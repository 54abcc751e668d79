import { type Query, type QueryClient, type QueryFilters, useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { useTRPC } from "../shell/api.ts";

const RETRY_MS = 5000;

const pause = () => new Promise((resolve) => setTimeout(resolve, 150));

/** Keeps reviews and templates up to date. A hidden tab lets go of its stream, since a browser allows a server only six. */
export function useLiveUpdates(): void {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  useEffect(() => {
    const { reviews, registry, history } = trpc;
    const { get, standing, evidence, threads, list, inbox, rules } = reviews;
    const ofReviews = [get, standing, evidence, threads, list, inbox, rules];
    const ofTemplates = [registry.get, registry.log, registry.list, registry.withdrawals, history.branches];
    const refreshers = [...ofReviews, ...ofTemplates].map((query) =>
      refresher(queryClient, { ...query.pathFilter(), predicate: hasNotFailed }),
    );
    const refresh = () => {
      for (const each of refreshers) void each();
    };
    let stream: EventSource | undefined;
    let retry: ReturnType<typeof setTimeout> | undefined;
    const hangUp = () => {
      clearTimeout(retry);
      stream?.close();
    };
    const connect = () => {
      hangUp();
      if (document.hidden) return;
      stream = new EventSource("/v1/reviews/events");
      // The first event comes at once, which catches up on what was missed.
      stream.addEventListener("change", refresh);
      // A browser gives up for good on an error status, such as a proxy's while the server restarts.
      stream.addEventListener("error", () => {
        hangUp();
        retry = setTimeout(connect, RETRY_MS);
      });
    };
    connect();
    document.addEventListener("visibilitychange", connect);
    return () => {
      document.removeEventListener("visibilitychange", connect);
      hangUp();
    };
  }, [trpc, queryClient]);
}

/** Asking again for what never loaded would swap its error for a skeleton at every event. */
function hasNotFailed({ state }: Query): boolean {
  return state.status !== "error" || state.data !== undefined;
}

/** Refetches without cancelling, so that a slow query ends even while events keep coming, and then catches up. */
function refresher(queryClient: QueryClient, filter: QueryFilters): () => Promise<void> {
  let isRunning = false;
  let isDue = false;
  return async () => {
    isDue = true;
    if (isRunning) return;
    isRunning = true;
    while (isDue) {
      // A change made here may yet lead away from this page, as deleting its branch does.
      while (queryClient.isMutating() > 0) await pause();
      // An answer that is on its way may be older than the event.
      isDue = queryClient.isFetching({ ...filter, type: "active" }) > 0;
      await queryClient.invalidateQueries(filter, { cancelRefetch: false });
      if (isDue) await pause();
    }
    isRunning = false;
  };
}
