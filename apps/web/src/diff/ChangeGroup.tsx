import { CornerDownRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Entry } from "./entry.ts";
import type { EntryGroup } from "./list-changes.ts";
import { SignChip } from "./SignChip.tsx";

interface ChangeGroupProps {
  group: EntryGroup;
  /** The row of an entry, which shows `heading` if that is given. */
  row: (entry: Entry, heading?: ReactNode) => ReactNode;
}

const NAMED_OUTPUTS = 3;

/** A node in the list: its name, its changes, and the outputs that they reach. The name is part of the first row. */
export function ChangeGroup({ group: { title, node, sign, reach, entries }, row }: ChangeGroupProps) {
  const heading = (
    <span className="-ml-6.5 flex min-w-0 max-w-[calc(100%+1.625rem)] items-center gap-2">
      <SignChip sign={sign} />
      <span title={title} className="truncate font-medium text-ink">
        {title}
      </span>
      {node !== null && <span className="max-w-20 flex-none truncate text-faint text-xs">#{node}</span>}
    </span>
  );
  return (
    <div className="px-2 pb-2">
      {entries.map((entry, at) => row(entry, at === 0 ? heading : undefined))}
      {reach && (
        <p className="wrap-anywhere flex gap-1 pt-0.5 pr-2 pl-8.5 text-faint text-xs">
          <CornerDownRight size={12} className="mt-0.5" />
          {describeReach(reach)}
        </p>
      )}
    </div>
  );
}

function describeReach({ outputs, reachesMore }: NonNullable<EntryGroup["reach"]>): string {
  if (outputs.length === 0) return "Reaches no output";
  const named = outputs.slice(0, NAMED_OUTPUTS).map(({ title, node }) => `${title} #${node}`);
  const rest = outputs.length - named.length;
  return `Reaches ${named.join(", ")}${reachesMore ? " and many more" : rest > 0 ? ` and ${rest} more` : ""}`;
}
