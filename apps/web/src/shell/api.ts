import type { AppRouter } from "@gesso/api";
import { wireTransformer } from "@gesso/templates";
import { MutationCache, QueryCache, QueryClient } from "@tanstack/react-query";
import { createTRPCClient, httpLink, splitLink } from "@trpc/client";
import type { inferRouterOutputs } from "@trpc/server";
import { createTRPCContext, createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { readFailure } from "./read-failure.ts";

/** What each procedure answers. */
export type Answers = inferRouterOutputs<AppRouter>;

/** The server's procedures, for components. */
export const { TRPCProvider, useTRPC, useTRPCClient } = createTRPCContext<AppRouter>();

/** The one client of the server, and the cache of its answers. */
export type Api = ReturnType<typeof connect>;

/** Makes the one client of the server that served this page. */
export function connect() {
  const options = { url: "/trpc", transformer: wireTransformer };
  const link = splitLink({
    // A preview carries the texts that were typed to settle conflicts, which can be longer than a URL may be.
    condition: ({ path }) => path.includes(".preview"),
    true: httpLink({ ...options, methodOverride: "POST" }),
    false: httpLink(options),
  });
  const client = createTRPCClient<AppRouter>({ links: [link] });
  const onError = (error: Error): void => {
    if (readFailure(error).code === "unauthorized") queryClient.setQueryData(trpc.access.me.queryKey(), null);
  };
  // "always": a server on this machine is there even when the browser believes that it is offline.
  const queryClient = new QueryClient({
    queryCache: new QueryCache({ onError }),
    mutationCache: new MutationCache({ onError }),
    defaultOptions: {
      queries: {
        networkMode: "always",
        staleTime: 1000,
        retry: (failures, error) => failures < 1 && readFailure(error).code === "unreachable",
      },
      mutations: { networkMode: "always" },
    },
  });
  const trpc = createTRPCOptionsProxy<AppRouter>({ client, queryClient });
  // Every page waits for this, and need not wait for its own code first.
  void queryClient.prefetchQuery(trpc.access.me.queryOptions());
  return { client, queryClient };
}
