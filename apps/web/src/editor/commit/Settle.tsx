import { type ReactNode, useMemo, useState } from "react";
import { Button } from "../../design/Button.tsx";
import type { DiffPlace } from "../../diff/comparison.ts";
import { DiffSkeleton } from "../../diff/DiffSkeleton.tsx";
import { VisualDiff } from "../../diff/VisualDiff.tsx";
import { ConflictList } from "../../merge/ConflictList.tsx";
import { ConflictView } from "../../merge/ConflictView.tsx";
import type { Settling } from "../../merge/use-settling.ts";
import { useStepFocus } from "../../merge/use-step-focus.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";

interface SettleProps {
  merge: Settling;
  /** The side that the preview's diff starts from. */
  before: "ours" | "theirs";
  /** What the result is called. */
  result: string;
  /** Above the list of conflicts or changes. */
  head?: ReactNode;
}

/** A merge's conflicts one by one, and then what its result changes. */
export function Settle({ merge, before, result, head }: SettleProps) {
  const { preview, query, unsettled, names } = merge;
  const [shownId, setShownId] = useState<string>();
  const [place, setPlace] = useState<DiffPlace>({});
  const comparison = useMemo(
    () =>
      preview?.diff &&
      preview.graph && {
        diff: preview.diff,
        before: preview[before].graph,
        after: preview.graph,
        catalog: preview.catalog,
      },
    [preview, before],
  );
  const conflict = preview?.conflicts.find(({ id }) => id === shownId) ?? unsettled[0];
  useStepFocus(preview && (conflict?.id ?? "result"));
  if (query.error) {
    const retry = () => (merge.hasChoices ? merge.startOver() : query.refetch());
    return <ErrorState error={query.error} onRetry={retry} />;
  }
  if (!preview) return <DiffSkeleton />;

  const lists = (
    <>
      {head}
      {preview.conflicts.length > 0 && (
        <ConflictList merge={merge} shown={conflict} onShow={(next) => setShownId(next?.id)} />
      )}
    </>
  );
  if (conflict) {
    return (
      <>
        <ConflictView merge={merge} preview={preview} conflict={conflict} onSettled={() => setShownId(undefined)} />
        <aside
          aria-label="Conflicts"
          className="relative flex-none bg-surface max-lg:border-t lg:w-96 lg:overflow-y-auto lg:border-l"
        >
          {lists}
          {unsettled.length === 0 && (
            <Button className="mx-4 mb-4" onClick={() => setShownId(undefined)}>
              See the result
            </Button>
          )}
        </aside>
      </>
    );
  }
  const labels = { before: names[before], after: result };
  return (
    comparison && (
      <VisualDiff comparison={comparison} labels={labels} place={place} onPlace={setPlace} head={lists} framesAll />
    )
  );
}
