import { Link } from "@tanstack/react-router";
import { ArrowRight } from "lucide-react";
import { buttonClass } from "../design/Button.tsx";
import { formatDuration } from "../design/format.ts";
import { Painting } from "../design/Painting.tsx";
import { Easel } from "../runs/Easel.tsx";
import { RunBadges } from "../runs/RunBadges.tsx";
import { RunStage } from "../runs/RunStage.tsx";
import { durationOf } from "../runs/run.ts";
import { useLiveRun } from "../runs/use-live-run.ts";
import { ErrorState } from "../shell/ErrorState.tsx";

/** A run beside the form, from its place in the queue to its outputs. */
export function Result({ id }: { id: string }) {
  const { query, progress } = useLiveRun(id);
  const run = query.data;
  if (!run) return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <Easel>{null}</Easel>;
  const duration = durationOf(run);
  return (
    <>
      <div className="flex items-center gap-2 px-4 pt-3 sm:-mb-5 sm:px-5">
        <span aria-live="polite" className="flex gap-2">
          <RunBadges run={run} />
        </span>
        {duration !== undefined && <span className="text-faint text-xs tabular-nums">{formatDuration(duration)}</span>}
        <Link
          to="/runs/$id"
          params={{ id }}
          className={`${buttonClass({ variant: "ghost", size: "sm" })} relative ml-auto`}
        >
          Open run
          <ArrowRight size={13} />
        </Link>
      </div>
      <RunStage run={run} progress={progress} />
    </>
  );
}

/** The stage before the first run. */
export function NoResult({ template }: { template: string }) {
  return (
    <div className="m-auto px-6 py-12 text-center">
      <Painting
        seed={template}
        className="mx-auto mb-6 aspect-[4/3] w-52 -rotate-2 rounded-lg border border-edge shadow-float"
      />
      <h2 className="font-display font-medium text-xl">The canvas is primed</h2>
      <p className="mt-1 text-soft">Press Generate, and the result appears here as it is made.</p>
    </div>
  );
}
