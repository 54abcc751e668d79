import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Button } from "../design/Button.tsx";
import { Notice } from "../design/Notice.tsx";
import { Painting } from "../design/Painting.tsx";
import { ProgressBar } from "../design/ProgressBar.tsx";
import { formatWait } from "../queue/format-wait.ts";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { Easel } from "./Easel.tsx";
import type { Progress } from "./progress.ts";
import type { RunDetail } from "./run.ts";

/** A run in flight: its latest preview, the node at work, and a way to stop it. */
export function RunProgress({
  run,
  progress: { node, step, waiting, preview },
}: {
  run: RunDetail;
  progress: Progress;
}) {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const cancel = useMutation(
    trpc.runs.cancel.mutationOptions({ onSuccess: () => queryClient.invalidateQueries(trpc.runs.pathFilter()) }),
  );
  const idle = run.status === "queued" ? describeWait(run) : `Starting on ${run.backend}`;
  const foot = (
    <div className="mt-2 mb-3 w-full max-w-md space-y-2">
      {waiting && <Notice tone="warn">{waiting}</Notice>}
      {cancel.error && <Notice tone="bad">{readFailure(cancel.error).message}</Notice>}
      <div className="card flex items-center gap-4 py-3 pr-3 pl-4">
        <div className="min-w-0 flex-1 space-y-1.5">
          <div className="flex justify-between gap-3">
            <span role="status" className="truncate font-medium">
              {run.cancelRequested ? "Stopping…" : (node?.title ?? idle)}
            </span>
            {step && (
              <span className="flex-none text-faint tabular-nums">
                {step.value} / {step.max}
              </span>
            )}
          </div>
          <ProgressBar label="Progress" fraction={step?.max ? step.value / step.max : undefined} />
        </div>
        {run.mayCancel && (
          <Button busy={cancel.isPending || run.cancelRequested} onClick={() => cancel.mutate({ id: run.id })}>
            Cancel
          </Button>
        )}
      </div>
    </div>
  );
  return (
    <Easel foot={foot}>
      {preview ? (
        <img src={preview} alt="Preview" className="size-full max-h-[48rem] max-w-3xl object-contain" />
      ) : (
        <Painting seed={run.id} className="aspect-[4/3] w-72 max-w-full animate-pulse rounded-lg border" />
      )}
    </Easel>
  );
}

function describeWait({ prospect }: RunDetail): string {
  if (!prospect || prospect.position === 0) return "Queued";
  const place = prospect.position === 1 ? "Queued next" : `Queued at place ${prospect.position}`;
  return prospect.startsInMs === null ? place : `${place}, starts in ${formatWait(prospect.startsInMs)}`;
}
