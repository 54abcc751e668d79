import { queryOptions } from "@tanstack/react-query";
import type { Api } from "../../shell/api.ts";

/** The one request that the editor needs to open. It is asked once: from then on the draft keeps itself in step. */
export function openingQuery(client: Api["client"], address: { id: string; ref: string | undefined }) {
  return queryOptions({
    queryKey: ["opening", address.id, address.ref],
    queryFn: () => client.drafts.open.query(address),
    // Unlike Infinity, this holds even when every query is invalidated.
    staleTime: "static",
    gcTime: 10_000,
  });
}
