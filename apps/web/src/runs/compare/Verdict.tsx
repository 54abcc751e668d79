import type { RunComparison, RunView } from "@gesso/api";
import clsx from "clsx";
import { CircleSlash, Equal, EqualApproximately, EqualNot, FlaskConical } from "lucide-react";
import { Badge } from "../../design/Badge.tsx";
import { plural } from "../../design/format.ts";
import { formatShare } from "../../reviews/pictures/list-pairs.ts";

/** How each verdict is shown. */
export const VERDICTS = {
  identical: { label: "Identical", icon: Equal, tone: "good", look: "bg-good/10 text-good" },
  similar: { label: "Similar", icon: EqualApproximately, tone: "warn", look: "bg-warn/10 text-warn" },
  different: { label: "Different", icon: EqualNot, tone: "bad", look: "bg-bad/10 text-bad" },
} as const;

const NONE = { label: "No results to compare", icon: CircleSlash, look: "bg-wash text-soft" };

/** The outcome of a comparison in a word, and what may account for it in a line. */
export function Verdict({ comparison }: { comparison: RunComparison }) {
  const { verdict, score, before, after } = comparison;
  const { label, icon: Icon, look } = verdict ? VERDICTS[verdict] : NONE;
  return (
    <div role="status" className="flex flex-wrap items-center gap-x-3.5 gap-y-2 pb-1">
      <span className={clsx("grid size-11 flex-none place-items-center rounded-full", look)}>
        <Icon size={20} />
      </span>
      <div className="min-w-52 flex-1">
        <h2 className="font-display font-medium text-2xl/7">
          {label}
          {verdict !== "identical" && score !== null && (
            <span className="text-soft">, similarity {formatShare(score)}</span>
          )}
        </h2>
        <p className="wrap-anywhere text-soft">
          {verdict ? account(comparison) : [whyNone("first", before), whyNone("second", after)].join(" ").trim()}
        </p>
      </div>
      {(before.placeholder || after.placeholder) && (
        <Badge tone="warn" icon={FlaskConical}>
          The sandbox drew this: not evidence
        </Badge>
      )}
    </div>
  );
}

function account({ verdict, before, after, inputs, graph, environment }: RunComparison): string {
  const changes = [
    inputs.length > 0 ? plural(inputs.length, "input") : graph.length > 0 && "the graph",
    environment?.length ? "the environment" : before.backend !== after.backend && "the backend",
  ].filter(Boolean);
  const changed = `${changes.join(" and ")} changed`;
  if (verdict === "identical")
    return changes.length > 0 ? `The same result, though ${changed}.` : "The same prompt gave the same result.";
  if (changes.length > 0) return `Between the two, ${changed}.`;
  return "Nothing that Gesso can see changed, so a node or the GPU is not deterministic.";
}

function whyNone(which: string, { status, freed, error }: RunView): string {
  if (status === "succeeded" || status === "rejected")
    return freed ? `The files of the ${which} run have been freed.` : "";
  return `The ${which} run ${status === "failed" ? "failed" : `was ${status}`}. ${error?.message ?? ""}`;
}
