import { useQuery } from "@tanstack/react-query";
import { useTRPC } from "../shell/api.ts";
import { ApprovalDialog } from "./approval/ApprovalDialog.tsx";

/** Asks before apps are given an earlier version again: `to`, or else the one that they got before. */
export function RollBackDialog({ id, to, onClose }: { id: string; to?: string; onClose: () => void }) {
  const { data, isFetchedAfterMount } = useQuery(
    useTRPC().registry.get.queryOptions({ id }, { refetchOnMount: "always" }),
  );
  if (!isFetchedAfterMount) return null;
  return <ApprovalDialog id={id} to={to} isRollBack approved={data?.approved ?? null} onClose={onClose} />;
}
