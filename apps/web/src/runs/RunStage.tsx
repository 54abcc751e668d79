import { GATE_TITLES } from "@gesso/templates";
import { Link } from "@tanstack/react-router";
import { Archive, Ban, Workflow } from "lucide-react";
import { buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Notice } from "../design/Notice.tsx";
import { Easel } from "./Easel.tsx";
import { Outputs, type Showing } from "./Outputs.tsx";
import type { Progress } from "./progress.ts";
import { RunProgress } from "./RunProgress.tsx";
import { isActive, type RunDetail, refOf } from "./run.ts";

/** What there is to see of a run: its progress, its outputs, or why there are none. */
export function RunStage({ run, progress, ...showing }: Partial<Showing> & { run: RunDetail; progress: Progress }) {
  if (isActive(run)) return <RunProgress run={run} progress={progress} />;
  if (run.status === "canceled") {
    return (
      <Easel>
        <EmptyState icon={Ban} title="This run was canceled">
          {run.error?.message} Its settings are still on record.
        </EmptyState>
      </Easel>
    );
  }
  if (run.freed && run.status !== "failed") {
    return (
      <Easel>
        <EmptyState icon={Archive} title="Its files have been freed">
          Retention let go of them to save space. Its settings and hashes are still on record.
        </EmptyState>
      </Easel>
    );
  }
  return (
    <>
      {run.status === "rejected" ? <Rejection run={run} /> : run.error && <RunFailure run={run} error={run.error} />}
      {!run.freed && <Outputs key={run.id} run={run} {...showing} />}
    </>
  );
}

function Rejection({ run }: { run: RunDetail }) {
  const titles = new Set(run.gates.filter(({ passed }) => !passed).map(({ gate }) => GATE_TITLES[gate]));
  const tries = run.discarded.length > 0 ? " New seeds did no better." : "";
  return (
    <div className="mx-4 mt-4 rounded-lg bg-surface sm:mx-8 sm:mt-6 sm:-mb-4">
      <Notice tone="warn" title={`Rejected by ${titles.size > 1 ? "quality gates" : "a quality gate"}`}>
        It did not pass: {[...titles].join(", ")}.{tries} It is kept for you to judge.
      </Notice>
    </div>
  );
}

function RunFailure({ run, error }: { run: RunDetail; error: NonNullable<RunDetail["error"]> }) {
  return (
    <div className="flex min-h-0 flex-1 overflow-y-auto p-4 sm:p-8">
      <div className="m-auto w-full max-w-2xl rounded-lg bg-surface">
        <Notice tone="bad" title="This run failed" className="p-4">
          <p className="mt-1">{error.message}</p>
          {error.node !== null && !run.draft && (
            <Link
              to="/templates/$id"
              params={{ id: run.template }}
              search={{ ref: refOf(run), node: error.node }}
              className={`${buttonClass()} mt-3`}
            >
              <Workflow size={15} />
              Show node #{error.node}
            </Link>
          )}
          <Trace title="ComfyUI's traceback" text={error.traceback?.map((line) => line.trimEnd()).join("\n")} />
          <Trace title="The backend's log" text={run.backendLog} />
        </Notice>
      </div>
    </div>
  );
}

function Trace({ title, text }: { title: string; text: string | null | undefined }) {
  if (!text) return null;
  return (
    <details className="mt-3">
      <summary className="w-fit rounded-xs text-xs">{title}</summary>
      <pre className="mt-2 whitespace-pre-wrap font-mono text-[11px]/4">{text}</pre>
    </details>
  );
}
