import type { Conflict, Side } from "@gesso/graph-core/compare";
import { useQuery } from "@tanstack/react-query";
import { formatWork } from "./decisions.ts";
import type { Settling } from "./use-settling.ts";

/** The earlier choices that taking a side would undo. */
export interface Overruling {
  undone: Conflict[];
  /** It is not known yet, so the side must not be taken. */
  isPending: boolean;
}

/** Tries a side for some conflicts before it is chosen. Only the merge itself knows all that follows from one. */
export function useOverruling(merge: Settling, conflicts: Conflict[], side: Side): Overruling {
  const { preview, decisions, isBehind } = merge;
  const ids = conflicts.map(({ id }) => id);
  const standing = preview?.conflicts.filter(({ id, choice, overruled }) => choice && !overruled && !ids.includes(id));
  const isNeeded = ids.length > 0 && Boolean(standing?.length);
  const { data, isPending } = useQuery({
    queryKey: ["overruling", preview?.head, preview?.theirs.revision, formatWork({ decisions }), ids, side],
    queryFn: async () => (await merge.tryOut(conflicts, side)).conflicts.filter(({ overruled }) => overruled),
    enabled: isNeeded && !isBehind,
    gcTime: 0,
  });
  return {
    undone: standing?.filter(({ id }) => data?.some((each) => each.id === id)) ?? [],
    isPending: merge.query.isPlaceholderData || (isNeeded && !isBehind && isPending),
  };
}
