import type { AppRouter } from "@gesso/api";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import type { inferRouterInputs } from "@trpc/server";
import { shortHash } from "../../design/format.ts";
import { useTRPC, useTRPCClient } from "../../shell/api.ts";

type Request = inferRouterInputs<AppRouter>["registry"]["commit"];

/**
 * Commits an import and opens its template. With `asideFrom`, the file goes to a new branch that starts at that
 * revision, and what opens is the merge of that branch into the one asked for.
 */
export function useCommit({ onDone, onError }: { onDone: () => void; onError: () => unknown }) {
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  return useMutation({
    mutationFn: ({ asideFrom: base, ...request }: Request & { asideFrom?: string }) => {
      const branch = base && `import-${shortHash(base)}-${Date.now().toString(36).slice(-4)}`;
      return client.registry.commit.mutate(branch ? { ...request, base, branch, head: null } : request);
    },
    onError,
    onSuccess: async ({ id, branch, unchanged }, { asideFrom, branch: into }) => {
      if (unchanged) return;
      const { list, get, log } = trpc.registry;
      await Promise.all(
        [list, get, log, trpc.history].map((stale) => queryClient.invalidateQueries(stale.pathFilter())),
      );
      if (asideFrom) await navigate({ to: "/templates/$id/merge", params: { id }, search: { from: branch, into } });
      else await navigate({ to: "/templates/$id", params: { id }, search: branch === "main" ? {} : { ref: branch } });
      onDone();
    },
  });
}
