import { useQuery } from "@tanstack/react-query";
import { useTRPC } from "../shell/api.ts";

/** A template's withdrawn revisions, its approved one, and the version that a rollback would go to. */
export function useWithdrawals(id: string) {
  const { data } = useQuery(useTRPC().registry.withdrawals.queryOptions({ id }));
  return {
    approved: data?.approved,
    fallback: data?.fallback,
    find: (revision: string | undefined) => data?.items.find((item) => item.revision === revision),
  };
}
