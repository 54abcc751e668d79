import { useQuery } from "@tanstack/react-query";
import { useTRPC } from "../shell/api.ts";

/** The ways to sign in. It is asked once for a page, because the server tells a provider's refusal only once. */
export function useWays() {
  return useQuery({ ...useTRPC().access.ways.queryOptions(), staleTime: Number.POSITIVE_INFINITY, gcTime: 0 });
}
