import type { QueueEntry } from "@gesso/api";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Layers, LoaderCircle, RotateCw, X } from "lucide-react";
import { Age } from "../design/Age.tsx";
import { Badge } from "../design/Badge.tsx";
import { IconButton } from "../design/Button.tsx";
import { plural } from "../design/format.ts";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { formatWait } from "./format-wait.ts";

const NAME = "truncate rounded-xs font-medium hover:underline";

/** One run in the queue, or the waiting runs of a batch. */
export function QueueRow({ entry }: { entry: QueueEntry }) {
  const { id, position, template, caller, backend, batch, count } = entry;
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const cancel = useMutation(
    trpc.runs.cancel.mutationOptions({ onSuccess: () => queryClient.invalidateQueries(trpc.runs.pathFilter()) }),
  );
  const isSent = position === 0;
  const waitingBatch = isSent ? null : batch;
  const [when, then] = describeTimes(entry);
  return (
    <li className="grid grid-cols-[auto_minmax(0,1fr)_2rem] items-center gap-x-3 py-2.5 pr-2 pl-4 sm:grid-cols-[auto_minmax(0,1fr)_auto_2rem]">
      <span className="grid h-7 min-w-7 flex-none place-items-center rounded-full bg-wash px-1.5 font-medium text-soft text-xs tabular-nums">
        {isSent ? <LoaderCircle size={14} aria-label="Running" className="animate-spin text-accent" /> : position}
      </span>
      <div className="min-w-0 flex-1">
        <p className="flex items-center gap-2">
          {waitingBatch ? (
            <Link to="/batches/$id" params={{ id: waitingBatch.id }} className={NAME}>
              {waitingBatch.title}
            </Link>
          ) : id ? (
            <Link to="/runs/$id" params={{ id }} className={NAME}>
              {template}
            </Link>
          ) : (
            <span className="truncate font-medium text-soft">A draft</span>
          )}
          {batch && <Badge icon={Layers}>{isSent ? "Batch" : plural(count, "run")}</Badge>}
          {entry.isRetry && !waitingBatch && (
            <Badge tone="warn" icon={RotateCw}>
              Retry
            </Badge>
          )}
        </p>
        <p className="truncate text-faint text-xs">
          {caller} · {backend && `${isSent ? "on" : "for"} ${backend} · `}
          <Age at={entry.createdAt} />
        </p>
        {cancel.error && <p className="text-bad text-xs">{readFailure(cancel.error).message}</p>}
      </div>
      <div className="tabular-nums max-sm:col-start-2 max-sm:row-start-2 max-sm:flex max-sm:gap-2 max-sm:text-xs sm:text-right">
        <p className="text-soft">{when}</p>
        {then && <p className="text-faint text-xs">{then}</p>}
      </div>
      <span>
        {entry.mayCancel && id && !waitingBatch && (
          <IconButton
            label={`Cancel this run of ${template}`}
            icon={X}
            busy={cancel.isPending}
            onClick={() => cancel.mutate({ id })}
          />
        )}
      </span>
    </li>
  );
}

function describeTimes({ position, count, isStuck, startsInMs, endsInMs }: QueueEntry): [string, string?] {
  if (isStuck) return ["Waits for its backend"];
  if (position === 0 && startsInMs) return ["Next on its backend"];
  if (position === 0) return [endsInMs === null ? "Running" : `Ends in ${formatWait(endsInMs)}`];
  const start = startsInMs === null ? "No estimate yet" : `Starts in ${formatWait(startsInMs)}`;
  return count > 1 && endsInMs !== null ? [start, `Ends in ${formatWait(endsInMs)}`] : [start];
}
