import type { QueueView } from "@gesso/api";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Coffee } from "lucide-react";
import { buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { RunSections } from "../runs/RunSections.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { Page } from "../shell/Page.tsx";
import { formatWait } from "./format-wait.ts";
import { QueueBackends } from "./QueueBackends.tsx";
import { QueueRow } from "./QueueRow.tsx";

/** What runs and what waits, in the order in which it is expected to start. */
export function QueuePage() {
  const queue = useQuery(useTRPC().runs.queue.queryOptions(undefined, { refetchInterval: 1500 }));
  return (
    <Page title="Runs" lead="Callers take turns, so one picture never waits behind a whole batch.">
      <RunSections />
      {queue.data ? (
        <Queue queue={queue.data} />
      ) : queue.error ? (
        <ErrorState error={queue.error} onRetry={queue.refetch} />
      ) : (
        <Skeleton className="h-40" />
      )}
    </Page>
  );
}

function Queue({ queue: { running, waiting, clearInMs, backends, entries, unlisted } }: { queue: QueueView }) {
  const generate = (
    <Link to="/" className={buttonClass()}>
      Choose a template
    </Link>
  );
  return (
    <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,1fr)_19rem]">
      <section aria-label="Queue" className="card min-w-0 overflow-hidden">
        {entries.length === 0 ? (
          <EmptyState icon={Coffee} title="Nothing is waiting" action={generate}>
            A run that is asked for now starts at once.
          </EmptyState>
        ) : (
          <>
            <p className="flex flex-wrap justify-between gap-x-4 border-b px-4 py-2.5 tabular-nums">
              <span className="font-semibold">
                {running} running, {waiting.toLocaleString()} waiting
              </span>
              {clearInMs !== null && <span className="text-soft">All done in {formatWait(clearInMs)}</span>}
            </p>
            <ol className="divide-y">
              {entries.map((entry) => (
                <QueueRow key={entry.id ?? `${entry.caller} ${entry.createdAt}`} entry={entry} />
              ))}
            </ol>
            {unlisted > 0 && <p className="border-t px-4 py-2.5 text-faint">And {unlisted.toLocaleString()} more.</p>}
          </>
        )}
      </section>
      <QueueBackends backends={backends} />
    </div>
  );
}
