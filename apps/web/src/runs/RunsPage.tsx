import type { RunView } from "@gesso/api";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { Images, SearchX } from "lucide-react";
import { buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Select } from "../design/Select.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { TemplateFilter } from "../registry/TemplateFilter.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { Page } from "../shell/Page.tsx";
import { BY_CURSOR, ShowMore } from "../shell/ShowMore.tsx";
import { STATUSES } from "./RunBadges.tsx";
import { RunTile } from "./RunTile.tsx";
import { listRefreshMs } from "./run.ts";

/** Every run, as a gallery. */
export function RunsPage() {
  const search = useSearch({ from: "/app/runs" });
  const navigate = useNavigate();
  const { template } = search;
  const status = isStatus(search.status) ? search.status : undefined;
  const list = useInfiniteQuery(
    useTRPC().runs.list.infiniteQueryOptions(
      { template, status, limit: 60 },
      {
        ...BY_CURSOR,
        placeholderData: keepPreviousData,
        refetchInterval: ({ state }) => listRefreshMs(state.data?.pages[0]?.items),
      },
    ),
  );
  const runs = list.data?.pages.flatMap((page) => page.items);
  const filter = (change: typeof search) => navigate({ to: "/runs", search: { ...search, ...change }, replace: true });

  const filters = (
    <div className="flex gap-2 max-sm:w-full">
      <TemplateFilter
        className="flex-1 sm:w-44 sm:flex-none"
        template={template}
        onChange={(to) => filter({ template: to })}
      />
      <Select
        aria-label="Status"
        className="w-36"
        value={status ?? ""}
        onChange={(event) => filter({ status: event.target.value || undefined })}
      >
        <option value="">Any status</option>
        {Object.entries(STATUSES).map(([value, { label }]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </Select>
    </div>
  );
  return (
    <Page title="Runs" lead="Everything that was generated, and exactly how." tools={filters}>
      {!runs && list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
      {runs?.length === 0 && <NoRuns isFiltered={Boolean(template ?? status)} />}
      <div className="grid grid-cols-2 gap-x-4 gap-y-5 sm:grid-cols-3 lg:grid-cols-5">
        {list.isPending && <Skeleton count={10} className="aspect-square" />}
        {runs?.map((run) => (
          <RunTile key={run.id} run={run} />
        ))}
      </div>
      <ShowMore pages={list} />
    </Page>
  );
}

function NoRuns({ isFiltered }: { isFiltered: boolean }) {
  const action = (
    <Link to={isFiltered ? "/runs" : "/"} className={buttonClass()}>
      {isFiltered ? "Show all runs" : "Choose a template"}
    </Link>
  );
  return (
    <EmptyState
      icon={isFiltered ? SearchX : Images}
      title={isFiltered ? "No run matches" : "The walls are bare"}
      action={action}
    >
      {isFiltered
        ? "Try another template or status."
        : "Generate from a template, and each result hangs here with the settings that made it."}
    </EmptyState>
  );
}

function isStatus(text: string | undefined): text is RunView["status"] {
  return text !== undefined && Object.hasOwn(STATUSES, text);
}
