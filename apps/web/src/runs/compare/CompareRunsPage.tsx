import type { RunComparison } from "@gesso/api";
import { useQuery } from "@tanstack/react-query";
import { Link, useSearch } from "@tanstack/react-router";
import { ArrowLeftRight } from "lucide-react";
import { buttonClass } from "../../design/Button.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { PageBar } from "../../shell/PageBar.tsx";
import { RunStage } from "../RunStage.tsx";
import { isActive } from "../run.ts";
import { useLiveRun } from "../use-live-run.ts";
import { ComparedOutputs } from "./ComparedOutputs.tsx";
import { Differences } from "./Differences.tsx";
import { NodeTimes } from "./NodeTimes.tsx";
import { RunPicker } from "./RunPicker.tsx";
import { Verdict } from "./Verdict.tsx";

/** Two runs side by side, or the choice of them. */
export function CompareRunsPage() {
  const { before, after } = useSearch({ from: "/app/runs/compare" });
  return before && after ? <TwoRuns before={before} after={after} /> : <RunPicker first={before ?? after} />;
}

function TwoRuns({ before, after }: { before: string; after: string }) {
  const sides = [useLiveRun(before), useLiveRun(after)];
  const pending = sides.find(({ query }) => query.data && isActive(query.data));
  const isOver = !pending && sides.every(({ query }) => query.data);
  const comparison = useQuery(useTRPC().runs.compare.queryOptions({ before, after }, { enabled: isOver }));
  const failed = [...sides.map(({ query }) => query), comparison].find(({ data, error }) => error && !data);
  const isReproduction = sides[1]?.query.data?.reproduces === before;
  return (
    <>
      <PageBar title={isReproduction ? "Reproduction" : "Compare runs"} parent={<Link to="/runs">Runs</Link>}>
        <Link to="/runs/compare" search={{ before }} className={buttonClass({ variant: "ghost" })}>
          Choose another
        </Link>
        <Link to="/runs/compare" search={{ before: after, after: before }} className={buttonClass()}>
          <ArrowLeftRight size={15} />
          Swap sides
        </Link>
      </PageBar>
      {failed ? (
        <ErrorState error={failed.error} onRetry={failed.refetch} />
      ) : pending?.query.data ? (
        <div className="flex flex-1 flex-col bg-sunken">
          <RunStage run={pending.query.data} progress={pending.progress} />
        </div>
      ) : (
        <div className="mx-auto w-full max-w-6xl space-y-4 px-4 pt-6 pb-16 sm:px-8">
          {comparison.data ? <Report comparison={comparison.data} /> : <Skeleton count={2} className="h-56" />}
        </div>
      )}
    </>
  );
}

function Report({ comparison }: { comparison: RunComparison }) {
  return (
    <>
      <Verdict comparison={comparison} />
      <ComparedOutputs comparison={comparison} />
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <Differences comparison={comparison} />
        <NodeTimes comparison={comparison} />
      </div>
    </>
  );
}
