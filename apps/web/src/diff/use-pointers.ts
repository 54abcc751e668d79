import { skipToken, useQuery } from "@tanstack/react-query";
import { useTRPC } from "../shell/api.ts";
import type { Pointers } from "./template-entries.ts";

/** The parameters and outputs of a revision, once they have come. */
export function usePointers(id: string, revision: string | undefined): Pointers | undefined {
  return useQuery(useTRPC().registry.get.queryOptions(revision === undefined ? skipToken : { id, ref: revision })).data;
}
