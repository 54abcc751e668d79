import type { Breakage } from "@gesso/api";
import { KeyRound } from "lucide-react";
import { Age } from "../../design/Age.tsx";
import { plural } from "../../design/format.ts";

/** The apps that lately used what a change breaks. */
export function AffectedTokens({ breakage: { tokens, days } }: { breakage: Breakage }) {
  if (tokens.length === 0) return <p className="text-soft">No app token used what breaks in the last {days} days.</p>;
  return (
    <div>
      <h3 className="font-medium">
        {plural(tokens.length, "app")} used this in the last {days} days
      </h3>
      <ul aria-label="Affected apps" className="mt-1.5 space-y-1.5">
        {tokens.map(({ id, name, uses, runs, lastUsedAt }) => (
          <li key={id} className="flex gap-2">
            <KeyRound size={14} className="mt-0.75 text-bad" />
            <span className="wrap-anywhere min-w-0">
              {name}
              <span className="block text-soft text-xs">
                {uses.length > 0
                  ? `${plural(runs, "run")} with ${uses.join(", ")}`
                  : "Fetched it, and may use any of it"}{" "}
                · <Age at={lastUsedAt} />
              </span>
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
