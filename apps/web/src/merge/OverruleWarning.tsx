import type { Conflict, Side } from "@gesso/graph-core/compare";
import { TriangleAlert } from "lucide-react";
import { describeChoice } from "./describe-choice.ts";

interface OverruleWarningProps {
  /** The option that it is about describes itself by this. */
  id: string;
  undone: Conflict[];
  names: Record<Side, string>;
}

/** Says which earlier choices an option would undo. */
export function OverruleWarning({ id, undone, names }: OverruleWarningProps) {
  if (undone.length === 0) return null;
  return (
    <div id={id} className="wrap-anywhere mt-2 flex gap-1.5 text-xs">
      <TriangleAlert size={13} className="mt-0.5 text-warn" />
      <div className="min-w-0">
        {undone.map((conflict) => (
          <p key={conflict.id} className="line-clamp-4 text-soft">
            <span className="font-medium text-warn">Overrules your choice</span> for {conflict.title} (
            {describeChoice(conflict, names)})
          </p>
        ))}
      </div>
    </div>
  );
}
