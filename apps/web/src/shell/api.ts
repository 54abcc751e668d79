import type { AppRouter } from "@gesso/api";
import { wireTransformer } from "@gesso/templates";
import { MutationCache, QueryCache, QueryClient } from "@tanstack/react-query";
import { createTRPCClient, httpLink } from "@trpc/client";
import type { inferRouterOutputs } from "@trpc/server";
import { createTRPCContext, createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { readFailure } from "./read-failure.ts";

/** What each procedure answers. */
export type Answers = inferRouterOutputs<AppRouter>;

/** The server's procedures, for components. */
export const { TRPCProvider, useTRPC } = createTRPCContext<AppRouter>();

/** Makes the one client of the server that served this page. */
export function connect() {
  const client = createTRPCClient<AppRouter>({ links: [httpLink({ url: "/trpc", transformer: wireTransformer })] });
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
  return { client, queryClient };
}
