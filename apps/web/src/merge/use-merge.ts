import type { Side } from "@gesso/graph-core/compare";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { useState } from "react";
import { nameRef } from "../diff/RefPicker.tsx";
import { useTRPCClient } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { recall, remember } from "../shell/remember.ts";
import { choicesOf, formatWork, type MergeWork, parseWork } from "./decisions.ts";
import { type Preview, useSettling } from "./use-settling.ts";

/** A ref to merge into a branch, or a revision to revert on it. */
export interface MergeRequest {
  id: string;
  into: string;
  source: string;
  isRevert: boolean;
}

/** A merge in progress. */
export type Merge = ReturnType<typeof useMerge>;

/** Previews a merge as its conflicts are settled, keeps the choices in this browser, and carries it out. */
export function useMerge({ id, into, source, isRevert }: MergeRequest) {
  const { history } = useTRPCClient();
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  const key = `merge.${[id, into, isRevert ? "revert" : "from", source].join(" ")}` as const;
  const [work, setWork] = useState(() => parseWork(recall(key)));
  const keep = (change: Partial<MergeWork>) => {
    setWork({ ...work, ...change });
    remember(key, formatWork({ ...work, ...change }));
  };
  const choices = choicesOf(work.decisions);
  const names: Record<Side, string> = { ours: into, theirs: isRevert ? `before ${nameRef(source)}` : nameRef(source) };
  const settling = useSettling({
    key: [key],
    names,
    isRevert,
    decisions: work.decisions,
    onDecide(decisions): void {
      keep({ decisions });
      write.reset();
    },
    previewWith: (choices) =>
      isRevert
        ? history.previewRevert.query({ id, branch: into, revision: source, choices })
        : history.previewMerge.query({ id, into, from: source, choices }),
  });
  const { preview, query } = settling;
  const [first, setFirst] = useState<Preview>();
  if (preview && !first) setFirst(preview);

  const write = useMutation({
    mutationFn: ({ head, base, theirs }: Preview) => {
      const shared = { id, head, choices, message: work.message };
      return isRevert
        ? history.revert.mutate({ ...shared, branch: into, revision: base.revision })
        : history.merge.mutate({ ...shared, into, from: theirs.revision });
    },
    onError: () => query.refetch(),
    onSuccess: async () => {
      remember(key, undefined);
      await queryClient.invalidateQueries({ refetchType: "none" });
      await navigate({ to: "/templates/$id", params: { id }, search: { ref: into, tab: "history" } });
    },
  });

  return {
    ...settling,
    /** The sides that have gained revisions since the page was opened. */
    moved: (["ours", "theirs"] as const).filter((side) => first?.[side].revision !== preview?.[side].revision),
    message: work.message ?? preview?.message ?? "",
    setMessage: (message: string) => keep({ message }),
    write: () => preview && write.mutate(preview),
    isWriting: write.isPending,
    failure: write.error && readFailure(write.error),
  };
}
