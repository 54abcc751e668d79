import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Badge } from "../../design/Badge.tsx";
import { shortHash } from "../../design/format.ts";
import { Section } from "../../design/Section.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";

const SHOWN = 8;

/** The jobs in a backend's own queue, anyone's. */
export function QueueSection({ name }: { name: string }) {
  const { data, error, isPending } = useQuery(
    useTRPC().backends.queue.queryOptions({ name }, { refetchInterval: 3000 }),
  );
  const aside = (
    <Link to="/queue" className="link text-xs">
      Gesso's queue
    </Link>
  );
  const quiet = error
    ? readFailure(error).message
    : data
      ? "Idle. Nothing runs or waits there."
      : "It does not show its queue.";
  return (
    <Section title="Queue" aside={aside}>
      {isPending ? (
        <Skeleton className="h-10" />
      ) : error || !data?.total ? (
        <p className="wrap-anywhere rounded-lg border px-3 py-2 text-faint">{quiet}</p>
      ) : (
        <ol className="divide-y rounded-lg border">
          {data.jobs.slice(0, SHOWN).map(({ id, isRunning, run }) => (
            <li key={id} className="flex items-center gap-3 px-3 py-2">
              {run ? (
                <Link to="/runs/$id" params={{ id: run.id }} className="truncate font-medium hover:text-accent">
                  {run.template}
                </Link>
              ) : (
                <code className="text-soft">{shortHash(id)}</code>
              )}
              <span className="flex-1 truncate text-faint">{run?.caller ?? "Not from Gesso"}</span>
              <Badge tone={isRunning ? "accent" : "neutral"}>{isRunning ? "Running" : "Waiting"}</Badge>
            </li>
          ))}
          {data.total > SHOWN && <li className="px-3 py-2 text-faint">And {data.total - SHOWN} more.</li>}
        </ol>
      )}
    </Section>
  );
}
