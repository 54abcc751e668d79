import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import { useTRPC, useTRPCClient } from "../shell/api.ts";
import type { Comparison } from "./plan-requests.ts";

/** Runs that were started together. */
export interface Started {
  runs: string[];
  comparison?: Comparison;
}

type Request = Parameters<ReturnType<typeof useTRPCClient>["runs"]["create"]["mutate"]>[0];

/** Starts runs in their order. At a refusal it stops and fails, but those that had started are still shown. */
export function useStartRuns(onStarted: (started: Started) => void) {
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  // Someone who has left the page meanwhile must not be pulled back to it.
  const isHere = useRef(false);
  useEffect(() => {
    isHere.current = true;
    return () => {
      isHere.current = false;
    };
  }, []);
  return useMutation({
    async mutationFn({ requests, comparison }: { requests: Request[]; comparison?: Comparison }) {
      const runs: string[] = [];
      try {
        for (const request of requests) runs.push((await client.runs.create.mutate(request)).id);
      } finally {
        void queryClient.invalidateQueries(trpc.runs.list.pathFilter());
        if (runs.length > 0 && isHere.current) onStarted({ runs, comparison });
      }
    },
  });
}
