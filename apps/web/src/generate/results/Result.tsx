import { getOwn } from "@gesso/graph-core";
import { Link } from "@tanstack/react-router";
import { ArrowLeft, ArrowRight, Lock, LockOpen } from "lucide-react";
import { Button, buttonClass } from "../../design/Button.tsx";
import { formatDuration } from "../../design/format.ts";
import { Painting } from "../../design/Painting.tsx";
import type { TemplateView } from "../../registry/template-view.ts";
import { Easel } from "../../runs/Easel.tsx";
import { PRESSED } from "../../runs/pressed.ts";
import { RunBadges } from "../../runs/RunBadges.tsx";
import { RunStage } from "../../runs/RunStage.tsx";
import { hasReport, RunReport } from "../../runs/report/RunReport.tsx";
import { durationOf, type RunDetail } from "../../runs/run.ts";
import { UseSettingsLink } from "../../runs/UseSettingsLink.tsx";
import { useLiveRun } from "../../runs/use-live-run.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { fieldValue } from "../form-values.ts";
import type { GenerateSearch, Show } from "../generate-search.ts";
import type { GenerateState } from "../use-generate-form.ts";

interface ResultProps {
  id: string;
  template: TemplateView;
  form: GenerateState;
  search: GenerateSearch;
  show: Show;
}

const ACTION = buttonClass({ variant: "ghost", size: "sm" });

/** A run beside the form, from its place in the queue to its assets, gates and exports. */
export function Result({ id, template, form, search, show }: ResultProps) {
  const { query, progress } = useLiveRun(id);
  const run = query.data;
  if (!run) return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <Easel>{null}</Easel>;
  const duration = durationOf(run);
  return (
    <>
      <div className="flex min-h-11 flex-none flex-wrap items-center gap-x-2 gap-y-1 border-b px-4 py-2 sm:px-5">
        {search.set && (
          <Button size="sm" icon={ArrowLeft} onClick={() => show({ run: undefined, file: undefined })}>
            {search.by ? "Comparison" : "Variations"}
          </Button>
        )}
        <span aria-live="polite" className="flex gap-2">
          <RunBadges run={run} />
        </span>
        <span className="mr-auto text-faint text-xs tabular-nums">
          {duration !== undefined && formatDuration(duration)}
        </span>
        <span className="-mx-2 flex flex-wrap">
          <SeedLock {...{ run, template, form }} />
          <UseSettingsLink run={run} className={ACTION} />
          <Link to="/runs/$id" params={{ id }} search={{ file: search.file }} className={ACTION}>
            Open run
            <ArrowRight size={13} />
          </Link>
        </span>
      </div>
      <div className="flex min-h-0 flex-1 flex-col lg:max-xl:overflow-y-auto xl:flex-row">
        <div className="flex min-w-0 flex-1 flex-col lg:max-xl:min-h-[85%]">
          <RunStage run={run} progress={progress} file={search.file} onShow={(file) => show({ file })} />
        </div>
        {hasReport(run) && (
          <div className="relative flex-none divide-y bg-surface *:p-4 max-xl:border-t xl:w-80 xl:overflow-y-auto xl:border-l">
            <RunReport run={run} />
          </div>
        )}
      </div>
    </>
  );
}

function SeedLock({ run, template, form }: Pick<ResultProps, "template" | "form"> & { run: RunDetail }) {
  const seeds = template.params.flatMap((param) => {
    const seed = param.type === "seed" ? getOwn(run.inputs, param.name) : undefined;
    return seed === undefined ? [] : { param, seed: String(seed) };
  });
  if (!seeds[0]) return null;
  const isLocked = seeds.every(({ param, seed }) => fieldValue(param, form.edits) === seed);
  const toggle = () => {
    for (const { param, seed } of seeds) form.edit(param.name, isLocked ? null : seed);
  };
  return (
    <Button
      variant="ghost"
      size="sm"
      icon={isLocked ? Lock : LockOpen}
      aria-pressed={isLocked}
      title={`Keep the seed ${seeds[0].seed} for the next run`}
      className={PRESSED}
      onClick={toggle}
    >
      Lock seed
    </Button>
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
