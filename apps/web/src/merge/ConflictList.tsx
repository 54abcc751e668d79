import type { Conflict } from "@gesso/graph-core/compare";
import clsx from "clsx";
import { Circle, CircleAlert, CircleCheck } from "lucide-react";
import { Button } from "../design/Button.tsx";
import { formatValue } from "./own-value.ts";
import type { Merge } from "./use-merge.ts";

interface ConflictListProps {
  merge: Merge;
  shown: Conflict | undefined;
  onShow: (conflict: Conflict | undefined) => void;
}

const LOOKS = {
  open: { Icon: Circle, color: "text-faint" },
  stale: { Icon: CircleAlert, color: "text-warn" },
  settled: { Icon: CircleCheck, color: "text-good" },
};

/** Every conflict of a merge and how it stands, with a way to settle all that are left at once. */
export function ConflictList({ merge, shown, onShow }: ConflictListProps) {
  const { names, unsettled, preview } = merge;
  const conflicts = preview?.conflicts ?? [];
  if (conflicts.length === 0) {
    return (
      <p className="flex items-center gap-2 border-b px-4 py-3 font-medium">
        <CircleCheck size={15} className="text-good" />
        No conflicts
      </p>
    );
  }
  const outcome = (conflict: Conflict) => {
    const { choice } = conflict;
    if (choice === undefined) return "Not settled yet";
    if (merge.standing(conflict) === "stale") return "Changed since you chose. Look again.";
    return typeof choice === "string"
      ? `${names[choice]}: ${conflict[choice].summary}`
      : `Your own: ${formatValue(conflict, choice.value)}`;
  };
  return (
    <section className={clsx("pb-2", !shown && "border-b")}>
      <div className="flex items-baseline justify-between px-4 pt-3 pb-2">
        <h2 data-step tabIndex={-1} className="font-semibold outline-none">
          Conflicts
        </h2>
        <span role="status" className="text-faint tabular-nums">
          {conflicts.length - unsettled.length} of {conflicts.length} settled
        </span>
      </div>
      <ul className="px-2">
        {conflicts.map((conflict) => {
          const { Icon, color } = LOOKS[merge.standing(conflict)];
          return (
            <li key={conflict.id}>
              <button
                type="button"
                aria-current={conflict === shown}
                onClick={() => onShow(conflict)}
                className={clsx(
                  "flex w-full gap-2 rounded-md px-2 py-1.5 text-left -outline-offset-2",
                  conflict === shown ? "bg-raised ring-[1.5px] ring-accent ring-inset" : "hover:bg-wash",
                )}
              >
                <Icon size={15} className={clsx("mt-0.5", color)} />
                <span className="min-w-0 *:block *:truncate">
                  <span className="font-medium">{conflict.title}</span>
                  <span className="text-soft text-xs">{outcome(conflict)}</span>
                </span>
              </button>
            </li>
          );
        })}
      </ul>
      {unsettled.length > 1 && (
        <div className="mx-4 mt-2 grid grid-cols-2 gap-2 border-t pt-3 pb-1">
          {(["ours", "theirs"] as const).map((side) => (
            <Button
              key={side}
              size="sm"
              onClick={() => {
                merge.choose(unsettled, side);
                onShow(undefined);
              }}
            >
              <span className="truncate">
                {unsettled.length === conflicts.length ? "All" : "The rest"} from {names[side]}
              </span>
            </Button>
          ))}
        </div>
      )}
    </section>
  );
}
