import { keepPreviousData, skipToken, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Images } from "lucide-react";
import { useState } from "react";
import { Age } from "../../design/Age.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { TemplateFilter } from "../../registry/TemplateFilter.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { Page } from "../../shell/Page.tsx";
import { BY_CURSOR, ShowMore } from "../../shell/ShowMore.tsx";
import { RunThumbnail } from "../RunThumbnail.tsx";
import { nameOf } from "../run.ts";

/** The choice of a run to compare: the first, or the one to set beside it. */
export function RunPicker({ first }: { first: string | undefined }) {
  const { runs } = useTRPC();
  const chosen = useQuery(runs.get.queryOptions(first ? { id: first } : skipToken));
  const [filter, setFilter] = useState<{ template?: string }>();
  const template = filter ? filter.template : chosen.data?.template;
  const list = useInfiniteQuery(
    runs.list.infiniteQueryOptions(
      { template, limit: 48 },
      { ...BY_CURSOR, placeholderData: keepPreviousData, enabled: !chosen.isLoading },
    ),
  );
  const others = list.data?.pages.flatMap((page) => page.items).filter(({ id }) => id !== first);
  const failed = [chosen, list].find(({ data, error }) => error && !data);
  return (
    <Page
      title="Compare runs"
      lead={
        chosen.data ? `Choose a run to set beside that of ${nameOf(chosen.data)}.` : "Choose the first of two runs."
      }
      tools={<TemplateFilter className="w-44" template={template} onChange={(to) => setFilter({ template: to })} />}
    >
      {failed && <ErrorState error={failed.error} onRetry={failed.refetch} />}
      {!failed && others?.length === 0 && (
        <EmptyState icon={Images} title="No other run here">
          Choose another template above, or generate again.
        </EmptyState>
      )}
      <div className="grid grid-cols-2 gap-4 sm:grid-cols-4 lg:grid-cols-6">
        {!failed && !others && <Skeleton count={6} className="aspect-square" />}
        {!failed &&
          others?.map((run) => (
            <Link
              key={run.id}
              to="/runs/compare"
              search={first ? { before: first, after: run.id } : { before: run.id }}
              className="group min-w-0 rounded-lg"
            >
              <span className="block aspect-square overflow-hidden rounded-lg border group-hover:ring-2 group-hover:ring-accent">
                <RunThumbnail run={run} pixels={480} labelled />
              </span>
              <span className="mt-1.5 flex justify-between gap-2 text-faint text-xs">
                <span className="truncate text-ink">{nameOf(run)}</span>
                <Age at={run.createdAt} />
              </span>
            </Link>
          ))}
      </div>
      <ShowMore pages={list} />
    </Page>
  );
}
