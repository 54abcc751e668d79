import type { Choice, Conflict, Side } from "@gesso/graph-core/compare";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { Answers } from "../shell/api.ts";
import { choicesOf, type Decisions, decide, formatWork, standingOf } from "./decisions.ts";

/** What a merge or a revert would do. */
export type Preview = Answers["history"]["previewMerge"];

/** A conflict, as a preview has it. */
export type PreviewedConflict = Preview["conflicts"][number];

/** A merge whose conflicts are being settled. */
export type Settling = ReturnType<typeof useSettling<Preview>>;

interface SettlingOptions<P> {
  /** Names all that a preview depends on, besides the choices. Undefined while there is nothing to preview. */
  key: unknown[] | undefined;
  names: Record<Side, string>;
  isRevert?: boolean;
  decisions: Decisions;
  onDecide: (decisions: Decisions) => void;
  previewWith: (choices: Record<string, Choice>) => Promise<P>;
}

/** Previews a merge as its conflicts are settled. */
export function useSettling<P extends Preview>(options: SettlingOptions<P>) {
  const { key, names, isRevert = false, decisions, onDecide, previewWith } = options;
  const query = useQuery({
    queryKey: ["settling", key, formatWork({ decisions })],
    queryFn: () => previewWith(choicesOf(decisions)),
    enabled: key !== undefined,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  // A choice that the server refuses must not take the page with it.
  const [last, setLast] = useState<{ preview: P; decisions: Decisions }>();
  if (query.data && !query.isPlaceholderData && query.data !== last?.preview)
    setLast({ preview: query.data, decisions });
  const preview = last?.preview;
  const standing = (conflict: Conflict) => standingOf(conflict, last?.decisions ?? decisions);
  return {
    isRevert,
    names,
    preview,
    query,
    /** The preview on show is not yet of the latest choices. */
    isBehind: key === undefined || query.isPlaceholderData || !query.data,
    standing,
    unsettled: preview?.conflicts.filter((conflict) => ["open", "stale"].includes(standing(conflict))) ?? [],
    choiceFor: (conflict: Conflict) => decisions.get(conflict.id)?.choice,
    choose: (conflicts: Conflict[], choice: Choice) => onDecide(decide(decisions, conflicts, choice)),
    /** The preview that a choice would give. Nothing is kept. */
    tryOut: (conflicts: Conflict[], choice: Choice) => previewWith(choicesOf(decide(decisions, conflicts, choice))),
    decisions,
    hasChoices: decisions.size > 0,
    startOver: () => onDecide(new Map()),
  };
}
