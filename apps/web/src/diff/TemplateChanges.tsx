import type { TemplateChange } from "@gesso/templates";
import { WordDiff } from "../design/WordDiff.tsx";
import { condense } from "./condense.ts";
import { ImpactBadge } from "./ImpactBadge.tsx";
import { SignChip } from "./SignChip.tsx";

/** What changed in a template beside its graph, each with its class. */
export function TemplateChanges({ changes }: { changes: TemplateChange[] }) {
  return (
    <ul className="space-y-2.5 px-4 pb-4">
      {[...changes.entries()].map(([at, { type, summary, impact, words }]) => (
        <li key={at} className="flex items-start gap-2">
          <span className="pt-px">
            <SignChip sign={type} />
          </span>
          <div className="wrap-anywhere min-w-0 flex-1">
            <span className="float-right ml-2 flex">
              <ImpactBadge impact={impact} />
            </span>
            {summary}
            {words && words.length > 2 && (
              <p className="mt-1 text-soft text-xs/4.5">
                <WordDiff words={condense(words, 60)} />
              </p>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}
