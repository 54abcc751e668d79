import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import clsx from "clsx";
import { FlaskConical, ShieldX } from "lucide-react";
import { buttonClass } from "../../design/Button.tsx";
import { STATUSES } from "../../runs/RunBadges.tsx";
import { RunThumbnail } from "../../runs/RunThumbnail.tsx";
import { listRefreshMs } from "../../runs/run.ts";
import { useTRPC } from "../../shell/api.ts";

interface RecentResultsProps {
  template: string;
  shown: string | undefined;
  onShow: (run: string) => void;
}

/** A template's latest runs in a strip, newest first. */
export function RecentResults({ template, shown, onShow }: RecentResultsProps) {
  const runs = useQuery(
    useTRPC().runs.list.queryOptions(
      { template, limit: 20 },
      { refetchInterval: ({ state }) => listRefreshMs(state.data?.items) },
    ),
  ).data?.items;
  if (!runs?.length) return null;
  return (
    <section aria-label="Recent results" className="flex flex-none items-center gap-2 border-t bg-ground pr-3">
      <div className="flex flex-1 gap-2 overflow-x-auto px-4 py-3 sm:px-5">
        {runs.map((run) => (
          <button
            key={run.id}
            type="button"
            aria-label={`${STATUSES[run.status].label}, ${new Date(run.createdAt).toLocaleString()}`}
            aria-pressed={run.id === shown}
            onClick={() => onShow(run.id)}
            className={clsx(
              "relative size-14 flex-none overflow-hidden rounded-md border hover:border-faint",
              run.id === shown && "ring-2 ring-accent ring-offset-2 ring-offset-ground",
            )}
          >
            <RunThumbnail run={run} pixels={160} />
            {run.status === "rejected" && (
              <span title="Rejected" className="absolute top-0.5 left-0.5 rounded-full bg-mark p-0.5 text-on-mark">
                <ShieldX size={10} />
              </span>
            )}
            {run.placeholder && (
              <span title="Placeholder" className="absolute top-0.5 left-0.5 rounded-full bg-surface p-0.5 text-warn">
                <FlaskConical size={10} />
              </span>
            )}
          </button>
        ))}
      </div>
      <Link to="/runs" search={{ template }} className={buttonClass({ variant: "ghost", size: "sm" })}>
        All runs
      </Link>
    </section>
  );
}
