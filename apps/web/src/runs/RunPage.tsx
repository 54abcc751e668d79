import { Link, useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { Columns2, FileArchive } from "lucide-react";
import { Only } from "../access/Only.tsx";
import { buttonClass } from "../design/Button.tsx";
import { PinButton } from "../retention/PinButton.tsx";
import { ErrorState } from "../shell/ErrorState.tsx";
import { PageBar } from "../shell/PageBar.tsx";
import { Split, SplitSkeleton } from "../shell/Split.tsx";
import { Artifact } from "./Artifact.tsx";
import { RefinishOffer } from "./RefinishOffer.tsx";
import { ReproduceButton } from "./ReproduceButton.tsx";
import { RunAttempts } from "./RunAttempts.tsx";
import { RunBadges } from "./RunBadges.tsx";
import { RunDraws } from "./RunDraws.tsx";
import { RunInputs } from "./RunInputs.tsx";
import { RunStage } from "./RunStage.tsx";
import { RunSummary } from "./RunSummary.tsx";
import { RunReport } from "./report/RunReport.tsx";
import { UseSettingsLink } from "./UseSettingsLink.tsx";
import { useLiveRun } from "./use-live-run.ts";

/** One run: what came out, what went in, and its artifact. */
export function RunPage() {
  const { id } = useParams({ from: "/app/runs/$id" });
  const { file } = useSearch({ from: "/app/runs/$id" });
  const navigate = useNavigate({ from: "/runs/$id" });
  const { query, progress } = useLiveRun(id);
  const run = query.data;
  if (!run)
    return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <SplitSkeleton panel="right" />;

  const bar = (
    <PageBar title={run.template} parent={<Link to="/runs">Runs</Link>} badges={<RunBadges run={run} />}>
      {run.manifest && <PinButton run={run} />}
      {run.manifest && (
        <Link to="/runs/compare" search={{ before: run.id }} className={buttonClass()}>
          <Columns2 size={15} />
          <span className="max-sm:sr-only">Compare with…</span>
        </Link>
      )}
      {run.manifest && !run.freed && (
        <Only least="author">
          <ReproduceButton run={run} />
        </Only>
      )}
      {run.manifest && !run.freed && (
        <a href={`/v1/runs/${run.id}/artifact`} download className={buttonClass()}>
          <FileArchive size={15} />
          <span className="max-sm:sr-only">Download artifact</span>
        </a>
      )}
      <UseSettingsLink run={run} className={buttonClass({ variant: "primary" })} />
    </PageBar>
  );
  return (
    <Split bar={bar}>
      <div className="flex min-w-0 flex-1 flex-col bg-sunken">
        <RunStage
          run={run}
          progress={progress}
          file={file}
          onShow={(file) => navigate({ search: { file }, replace: true, resetScroll: false })}
        />
      </div>
      <aside
        aria-label="Record"
        className="relative flex-none divide-y bg-surface *:p-5 max-lg:border-t lg:w-96 lg:overflow-y-auto lg:border-l"
      >
        <RunReport run={run} />
        {run.manifest && !run.freed && !run.draft && (
          <Only least="author">
            <RefinishOffer key={run.id} run={run} />
          </Only>
        )}
        <RunInputs run={run} />
        <RunDraws run={run} />
        <RunSummary run={run} />
        {run.manifest && <RunAttempts manifest={run.manifest} />}
        {run.manifest && <Artifact manifest={run.manifest} sha256={run.manifestSha256} />}
      </aside>
    </Split>
  );
}
