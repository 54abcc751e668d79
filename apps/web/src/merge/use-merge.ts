import type { Choice, Conflict, Side } from "@gesso/graph-core/compare";
import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { useState } from "react";
import { nameRef } from "../diff/RefPicker.tsx";
import { type Answers, useTRPCClient } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { recall, remember } from "../shell/remember.ts";
import { choicesOf, type Decisions, decide, formatWork, type MergeWork, parseWork, standingOf } from "./decisions.ts";

/** A ref to merge into a branch, or a revision to revert on it. */
export interface MergeRequest {
  id: string;
  into: string;
  source: string;
  isRevert: boolean;
}

/** What a merge or a revert would do. */
export type Preview = Answers["history"]["previewMerge"];

/** A conflict, as a preview has it. */
export type PreviewedConflict = Preview["conflicts"][number];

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
  const previewWith = (decisions: Decisions) =>
    isRevert
      ? history.previewRevert.query({ id, branch: into, revision: source, choices: choicesOf(decisions) })
      : history.previewMerge.query({ id, into, from: source, choices: choicesOf(decisions) });
  const query = useQuery({
    queryKey: [key, formatWork({ decisions: work.decisions })],
    queryFn: () => previewWith(work.decisions),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  // A choice that the server refuses must not take the page with it.
  const [last, setLast] = useState<{ preview: Preview; decisions: Decisions }>();
  if (query.data && !query.isPlaceholderData && query.data !== last?.preview)
    setLast({ preview: query.data, decisions: work.decisions });
  const preview = last?.preview;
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
  const names: Record<Side, string> = { ours: into, theirs: isRevert ? `before ${nameRef(source)}` : nameRef(source) };
  const standing = (conflict: Conflict) => standingOf(conflict, last?.decisions ?? work.decisions);

  return {
    isRevert,
    names,
    preview,
    query,
    /** The preview on show is not yet of the latest choices. */
    isBehind: query.isPlaceholderData || !query.data,
    /** The sides that have gained revisions since the page was opened. */
    moved: (["ours", "theirs"] as const).filter((side) => first?.[side].revision !== preview?.[side].revision),
    standing,
    unsettled: preview?.conflicts.filter((conflict) => ["open", "stale"].includes(standing(conflict))) ?? [],
    choiceFor: (conflict: Conflict) => work.decisions.get(conflict.id)?.choice,
    choose(conflicts: Conflict[], choice: Choice) {
      keep({ decisions: decide(work.decisions, conflicts, choice) });
      write.reset();
    },
    /** The preview that a choice would give. Nothing is kept. */
    tryOut: (conflicts: Conflict[], choice: Choice) => previewWith(decide(work.decisions, conflicts, choice)),
    decisions: work.decisions,
    hasChoices: work.decisions.size > 0,
    startOver: () => keep({ decisions: new Map() }),
    message: work.message ?? preview?.message ?? "",
    setMessage: (message: string) => keep({ message }),
    write: () => preview && write.mutate(preview),
    isWriting: write.isPending,
    failure: write.error && readFailure(write.error),
  };
}
