import { useQueryClient } from "@tanstack/react-query";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { useTRPC } from "../shell/api.ts";

/** What follows a change to a template's refs: going to a ref, if one is given, and reading everything anew. */
export function useHistoryChange(id: string): (ref?: string) => Promise<void> {
  const { registry, history } = useTRPC();
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  const { tab } = useSearch({ from: "/app/templates/$id" });
  return async (ref) => {
    const stale = [registry.pathFilter(), history.pathFilter()];
    // The page must leave a deleted branch before it is read again.
    for (const filter of stale) void queryClient.invalidateQueries({ ...filter, refetchType: "none" });
    if (ref) await navigate({ to: "/templates/$id", params: { id }, search: { ref, tab }, resetScroll: false });
    await Promise.all(stale.map((filter) => queryClient.invalidateQueries(filter)));
  };
}
