import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useTRPC, useTRPCClient } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";

type Client = ReturnType<typeof useTRPCClient>;

/** A change to a review or an approval, after which all that it may touch is read anew, whether or not it worked. */
export function useReviewAction<Input = void, Output = unknown>(
  act: (client: Client, input: Input) => Promise<Output>,
  onDone?: (output: Output) => void,
) {
  const client = useTRPCClient();
  const { reviews, registry, history } = useTRPC();
  const queryClient = useQueryClient();
  const mutation = useMutation({
    mutationFn: async (input: Input) => {
      try {
        return await act(client, input);
      } finally {
        const others = [reviews.standing, reviews.evidence, reviews.inbox, registry.list, history.branches];
        for (const query of others) void queryClient.invalidateQueries(query.pathFilter());
        const awaited = [reviews.get, reviews.threads, reviews.list, reviews.rules, registry.get, registry.log];
        await Promise.all(awaited.map((query) => queryClient.invalidateQueries(query.pathFilter())));
      }
    },
    onSuccess: (output) => onDone?.(output),
  });
  return {
    run: mutation.mutate,
    busy: mutation.isPending,
    input: mutation.variables,
    error: mutation.error ? readFailure(mutation.error).message : undefined,
  };
}
