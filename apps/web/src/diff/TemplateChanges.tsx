import type { TemplateChange } from "@gesso/templates";
import clsx from "clsx";
import type { Entry } from "./entry.ts";
import { ImpactBadge } from "./ImpactBadge.tsx";
import { shownValue } from "./read-entries.ts";
import { SignChip } from "./SignChip.tsx";
import { unescapeQuotes } from "./unescape-quotes.ts";
import { ValueLine } from "./ValueLine.tsx";

interface TemplateChangesProps {
  changes: TemplateChange[];
  /** Of those that have a node to fly to. */
  entries?: Map<TemplateChange, Entry>;
  selected?: Entry;
  onSelect?: (entry: Entry) => void;
}

const ROW = "wrap-anywhere block w-full rounded-md px-2 py-1.5 text-left -outline-offset-2";

/** What changed in a template beside its graph, each with its class. */
export function TemplateChanges({ changes, entries, selected, onSelect }: TemplateChangesProps) {
  return (
    <ul className="-mt-1 px-2 pb-2.5">
      {[...changes.entries()].map(([at, change]) => {
        const entry = entries?.get(change);
        return (
          <li key={at} className={entry ? undefined : ROW}>
            {entry ? (
              <button
                type="button"
                aria-current={entry === selected}
                onClick={() => onSelect?.(entry)}
                className={clsx(
                  ROW,
                  entry === selected ? "bg-raised ring-[1.5px] ring-accent ring-inset" : "hover:bg-wash",
                )}
              >
                <Described change={change} />
              </button>
            ) : (
              <Described change={change} />
            )}
          </li>
        );
      })}
    </ul>
  );
}

function Described({ change }: { change: TemplateChange }) {
  const { type, summary, impact, field, from, to } = change;
  const [, subject = summary, detail] = /^(.*?)(?: ·|:) (.*)$/s.exec(summary) ?? [];
  const isPlain = typeof from !== "object" && typeof to !== "object" && detail?.includes(" → ");
  const value = isPlain && field !== null && detail?.startsWith(`${field} `) && shownValue(field, change);
  return (
    <>
      <span className="flex items-start gap-2">
        <span className="pt-px">
          <SignChip sign={type} />
        </span>
        <span className="min-w-0 flex-1 font-medium">{subject}</span>
        <ImpactBadge impact={impact} />
      </span>
      {detail && (
        <span className="mt-1 block pl-6.5 text-soft">
          {value ? <ValueLine value={value} /> : unescapeQuotes(detail)}
        </span>
      )}
    </>
  );
}
