import { keepPreviousData, skipToken, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { Images } from "lucide-react";
import { useState } from "react";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { TemplateFilter } from "../../registry/TemplateFilter.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { Page } from "../../shell/Page.tsx";
import { BY_CURSOR, ShowMore } from "../../shell/ShowMore.tsx";
import { RunThumbnail } from "../RunThumbnail.tsx";
import { RunTile } from "../RunTile.tsx";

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
      lead={first ? "Choose the second of two runs." : "Choose the first of two runs."}
      tools={
        <div className="flex items-center gap-3">
          {chosen.data && (
            <>
              <span className="text-faint">The first</span>
              <span className="size-12 overflow-hidden rounded-md border">
                <RunThumbnail run={chosen.data} pixels={128} />
              </span>
            </>
          )}
          <TemplateFilter className="w-44" template={template} onChange={(to) => setFilter({ template: to })} />
        </div>
      }
    >
      {failed && <ErrorState error={failed.error} onRetry={failed.refetch} />}
      {!failed && others?.length === 0 && (
        <EmptyState icon={Images} title="No other run here">
          Choose another template above, or generate again.
        </EmptyState>
      )}
      <div className="grid grid-cols-2 gap-4 sm:grid-cols-3 lg:grid-cols-5">
        {!failed && !others && <Skeleton count={6} className="aspect-square" />}
        {!failed && others?.map((run) => <RunTile key={run.id} run={run} compareWith={first ?? null} />)}
      </div>
      <ShowMore pages={list} />
    </Page>
  );
}
