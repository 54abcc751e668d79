import type { Side } from "@gesso/graph-core/compare";
import { useId } from "react";
import { Button } from "../design/Button.tsx";
import { OverruleWarning } from "./OverruleWarning.tsx";
import { useOverruling } from "./use-overruling.ts";
import type { Settling } from "./use-settling.ts";

/** Settles all the conflicts that are left for one side. */
export function SettleRest({ merge, side, onSettled }: { merge: Settling; side: Side; onSettled: () => void }) {
  const { names, unsettled, preview } = merge;
  const { undone, isPending } = useOverruling(merge, unsettled, side);
  const warning = useId();
  const settle = () => {
    if (isPending) return;
    merge.choose(unsettled, side);
    onSettled();
  };
  return (
    <div className="min-w-0">
      <Button
        size="sm"
        className="w-full"
        aria-disabled={isPending || undefined}
        aria-describedby={undone.length > 0 ? warning : undefined}
        onClick={settle}
      >
        <span className="truncate">
          {unsettled.length === preview?.conflicts.length ? "All" : "The rest"} from {names[side]}
        </span>
      </Button>
      <OverruleWarning id={warning} undone={undone} names={names} />
    </div>
  );
}
