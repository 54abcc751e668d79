import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Images } from "lucide-react";
import { buttonClass } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { RunTile } from "../../runs/RunTile.tsx";
import { listRefreshMs } from "../../runs/run.ts";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import type { TemplateView } from "../template-view.ts";

/** A template's latest runs, of any revision. */
export function RunsPanel({ template: { id } }: { template: TemplateView }) {
  const list = useQuery(
    useTRPC().runs.list.queryOptions(
      { template: id, limit: 12 },
      { refetchInterval: ({ state }) => listRefreshMs(state.data?.items) },
    ),
  );
  if (list.isPending) return <Skeleton className="h-40" />;
  if (!list.data) return <ErrorState error={list.error} onRetry={list.refetch} />;
  if (list.data.items.length === 0) {
    return (
      <EmptyState icon={Images} title="No runs yet">
        Results gather here, from the form and from apps alike.
      </EmptyState>
    );
  }
  return (
    <>
      <div className="grid grid-cols-2 gap-x-3 gap-y-4 sm:max-lg:grid-cols-4">
        {list.data.items.map((run) => (
          <RunTile key={run.id} run={run} />
        ))}
      </div>
      <Link to="/runs" search={{ template: id }} className={`${buttonClass()} w-full`}>
        All runs of this template
      </Link>
    </>
  );
}
