import type { TemplateChange } from "@gesso/templates";
import { ImpactBadge } from "./ImpactBadge.tsx";
import { shownValue } from "./read-entries.ts";
import { SignChip } from "./SignChip.tsx";
import { ValueLine } from "./ValueLine.tsx";

/** What changed in a template beside its graph, each with its class. */
export function TemplateChanges({ changes }: { changes: TemplateChange[] }) {
  return (
    <ul className="space-y-3 px-4 pb-4">
      {[...changes.entries()].map(([at, change]) => {
        const { type, summary, impact, field, from, to } = change;
        const [, subject = summary, detail] = /^(.*?)(?: ·|:) (.*)$/s.exec(summary) ?? [];
        const isPlain = typeof from !== "object" && typeof to !== "object" && detail?.includes(" → ");
        const value = isPlain && field !== null && detail?.startsWith(`${field} `) && shownValue(field, change);
        return (
          <li key={at} className="wrap-anywhere">
            <div className="flex items-start gap-2">
              <span className="pt-px">
                <SignChip sign={type} />
              </span>
              <span className="min-w-0 flex-1 font-medium">{subject}</span>
              <ImpactBadge impact={impact} />
            </div>
            {detail && <p className="mt-1 pl-6.5 text-soft">{value ? <ValueLine value={value} /> : detail}</p>}
          </li>
        );
      })}
    </ul>
  );
}
