import { useQuery } from "@tanstack/react-query";
import { useTRPC } from "../../shell/api.ts";
import { useDraftState } from "../draft/use-draft.ts";

/** The draft's files in ComfyUI. They are looked at again whenever the artist comes back to this tab. */
export function useLoans() {
  const { id, branch } = useDraftState();
  return useQuery(
    useTRPC().drafts.loans.queryOptions(
      { id, branch },
      { staleTime: 0, refetchInterval: ({ state }) => (state.data?.length ? 5000 : false) },
    ),
  );
}

/** A file as ComfyUI's list of workflows names it. */
export function nameInComfy(path: string): string {
  return path.replace(/\.json$/, "").replaceAll("/", " › ");
}
