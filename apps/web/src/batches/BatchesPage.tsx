import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { Grid2x2, Plus } from "lucide-react";
import { Only } from "../access/Only.tsx";
import { buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { TemplateFilter } from "../registry/TemplateFilter.tsx";
import { RunSections } from "../runs/RunSections.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { Page } from "../shell/Page.tsx";
import { BY_CURSOR, ShowMore } from "../shell/ShowMore.tsx";
import { BatchCard } from "./BatchCard.tsx";

/** Every batch, newest first. */
export function BatchesPage() {
  const { template } = useSearch({ from: "/app/batches" });
  const navigate = useNavigate();
  const list = useInfiniteQuery(
    useTRPC().batches.list.infiniteQueryOptions(
      { template, limit: 24 },
      {
        ...BY_CURSOR,
        placeholderData: keepPreviousData,
        refetchInterval: ({ state }) => (state.data?.pages[0]?.items.some(({ endedAt }) => !endedAt) ? 2000 : 15_000),
      },
    ),
  );
  const batches = list.data?.pages.flatMap((page) => page.items);
  return (
    <Page title="Batches" lead="Many runs at once, from a grid of values, a list or a spreadsheet.">
      <RunSections />
      <div className="mb-6 flex justify-between gap-2">
        <TemplateFilter
          className="flex-1 sm:w-44 sm:flex-none"
          template={template}
          onChange={(to) => navigate({ to: "/batches", search: { template: to }, replace: true })}
        />
        <Only least="author">
          <Link to="/batches/new" search={{ template }} className={buttonClass({ variant: "primary" })}>
            <Plus size={15} /> New batch
          </Link>
        </Only>
      </div>
      {!batches && list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
      {batches?.length === 0 && (
        <EmptyState icon={Grid2x2} title={template ? `No batch of ${template} yet` : "No batches yet"}>
          Try a prompt with four seeds and three step counts, or make a picture for each line of a spreadsheet.
        </EmptyState>
      )}
      <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
        {list.isPending && <Skeleton count={6} className="h-48" />}
        {batches?.map((batch) => (
          <BatchCard key={batch.id} batch={batch} />
        ))}
      </div>
      <ShowMore pages={list} />
    </Page>
  );
}
