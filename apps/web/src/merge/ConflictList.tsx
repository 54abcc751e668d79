import type { Conflict } from "@gesso/graph-core/compare";
import clsx from "clsx";
import { Ban, Circle, CircleAlert, CircleCheck } from "lucide-react";
import { describeChoice } from "./describe-choice.ts";
import { SettleRest } from "./SettleRest.tsx";
import type { Settling } from "./use-settling.ts";

interface ConflictListProps {
  merge: Settling;
  shown: Conflict | undefined;
  onShow: (conflict: Conflict | undefined) => void;
}

const LOOKS = {
  open: { Icon: Circle, color: "text-faint" },
  stale: { Icon: CircleAlert, color: "text-warn" },
  settled: { Icon: CircleCheck, color: "text-good" },
  overruled: { Icon: Ban, color: "text-warn" },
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
  const overruled = conflicts.filter((conflict) => merge.standing(conflict) === "overruled").length;
  const outcome = (conflict: Conflict) => {
    const standing = merge.standing(conflict);
    if (standing === "stale") return "Changed since you chose. Look again.";
    if (standing !== "overruled") return describeChoice(conflict, names);
    return (
      <>
        <span className="font-medium text-warn">Overruled</span> <s>{describeChoice(conflict, names)}</s>
      </>
    );
  };
  // One node can be in several conflicts.
  const ordinal = (conflict: Conflict) => {
    const alike = conflicts.filter(({ title }) => title === conflict.title);
    return (
      alike.length > 1 && (
        <span className="font-normal text-faint">
          {" "}
          {alike.indexOf(conflict) + 1} of {alike.length}
        </span>
      )
    );
  };
  return (
    <section className={clsx("pb-2", !shown && "border-b")}>
      <div className="flex items-baseline justify-between px-4 pt-3 pb-2">
        <h2 data-step tabIndex={-1} className="font-semibold outline-none">
          Conflicts
        </h2>
        <span role="status" className="text-faint tabular-nums">
          {conflicts.length - unsettled.length} of {conflicts.length} settled
          {overruled > 0 && `, ${overruled} overruled`}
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
                  <span className="font-medium">
                    {conflict.title}
                    {ordinal(conflict)}
                  </span>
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
            <SettleRest key={side} merge={merge} side={side} onSettled={() => onShow(undefined)} />
          ))}
        </div>
      )}
    </section>
  );
}
