import { Link } from "@tanstack/react-router";
import { shortHash } from "../../design/format.ts";
import type { Era } from "../../diff/comparison.ts";
import { useReview } from "../page/use-review.ts";
import type { Pair } from "./list-pairs.ts";

/** Says which side a result is, of which revision, and leads to its run. */
export function SideLabel({ pair: { sample }, era }: { pair: Pair; era: Era }) {
  const { review, seen, isBehind } = useReview();
  const { run, reused } = sample[era];
  const revision = seen[era];
  const name = (era === "before" && !isBehind && review.beforeVersion) || (revision && shortHash(revision));
  return (
    <p className="flex h-6 min-w-0 items-center gap-1.5 whitespace-nowrap text-faint text-xs">
      <span className="font-semibold text-ink">{era === "before" ? "Before" : "After"}</span>
      {run ? (
        <Link
          to="/runs/$id"
          params={{ id: run.id }}
          title="See this run"
          className="rounded-xs font-mono leading-6 hover:text-accent hover:underline"
        >
          {name ?? "run"}
        </Link>
      ) : (
        <span className="font-mono">{name}</span>
      )}
      {run?.status === "rejected" && (
        <span title={run.error?.message} className="truncate font-medium text-bad">
          · rejected by a gate
        </span>
      )}
      {reused && (
        <span title="An earlier run asked for exactly the same, so its result is shown." className="truncate">
          · reused
        </span>
      )}
    </p>
  );
}
