import { CornerDownRight, Layers } from "lucide-react";
import type { ReactNode } from "react";
import type { EntryGroup } from "./list-changes.ts";
import { SignChip } from "./SignChip.tsx";

const NAMED_OUTPUTS = 3;

/** A node in the list: its name, its changes, and the outputs that they reach. */
export function ChangeGroup({ group, children }: { group: EntryGroup; children: ReactNode }) {
  const { title, node, trail, sign, reach } = group;
  return (
    <li className="px-2 pt-1 pb-2.5">
      <div className="flex items-center gap-2 px-2 pb-0.5">
        <SignChip sign={sign} />
        <h3 title={title} className="truncate font-medium">
          {title}
        </h3>
        {node !== null && <span className="max-w-20 flex-none truncate text-faint text-xs">#{node}</span>}
        {trail.length > 0 && (
          <span
            title={`In ${trail.join(" › ")}`}
            className="ml-auto flex min-w-12 shrink-[9] items-center gap-1 text-faint text-xs"
          >
            <Layers size={12} />
            <span className="truncate">{trail.at(-1)}</span>
          </span>
        )}
      </div>
      <ul className="ml-6.5">{children}</ul>
      {reach && (
        <p className="wrap-anywhere ml-8.5 flex gap-1 pt-0.5 pr-2 text-faint text-xs">
          <CornerDownRight size={12} className="mt-0.5" />
          {describeReach(reach)}
        </p>
      )}
    </li>
  );
}

function describeReach({ outputs, reachesMore }: NonNullable<EntryGroup["reach"]>): string {
  if (outputs.length === 0) return "Reaches no output";
  const named = outputs.slice(0, NAMED_OUTPUTS).map(({ title, node }) => `${title} #${node}`);
  const rest = outputs.length - named.length;
  return `Reaches ${named.join(", ")}${reachesMore ? " and many more" : rest > 0 ? ` and ${rest} more` : ""}`;
}
