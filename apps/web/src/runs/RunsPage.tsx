import type { RunView } from "@gesso/api";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { Images, SearchX } from "lucide-react";
import { useState } from "react";
import { Button, buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { inDay } from "../shell/in-day.ts";
import { Page } from "../shell/Page.tsx";
import { BY_CURSOR, ShowMore } from "../shell/ShowMore.tsx";
import { STATUSES } from "./RunBadges.tsx";
import { type RunFilter, RunFilters } from "./RunFilters.tsx";
import { RunSections } from "./RunSections.tsx";
import { RunTile } from "./RunTile.tsx";
import { listRefreshMs } from "./run.ts";

/** Every run, as a gallery. */
export function RunsPage() {
  const filter: RunFilter = useSearch({ from: "/app/runs" });
  const navigate = useNavigate();
  // A date field holds a half-typed date itself, so clearing it takes a new one.
  const [clears, setClears] = useState(0);
  const asked = {
    ...filter,
    status: isStatus(filter.status) ? filter.status : undefined,
    since: inDay(filter.since, "00:00:00"),
    until: inDay(filter.until, "23:59:59.999"),
    pinned: filter.pinned ? true : undefined,
  };
  const list = useInfiniteQuery(
    useTRPC().runs.list.infiniteQueryOptions(
      { ...asked, limit: 60 },
      {
        ...BY_CURSOR,
        placeholderData: keepPreviousData,
        refetchInterval: ({ state }) => listRefreshMs(state.data?.pages[0]?.items),
      },
    ),
  );
  const runs = list.data?.pages.flatMap((page) => page.items);
  const show = (search: RunFilter) => navigate({ to: "/runs", search, replace: true, resetScroll: false });
  const clear = Object.values(asked).some(Boolean) ? () => show({}).then(() => setClears(clears + 1)) : undefined;

  return (
    <Page title="Runs" lead="Everything that was generated, and exactly how.">
      <RunSections />
      <RunFilters key={clears} filter={{ ...filter, status: asked.status }} onChange={show} />
      {!runs && list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
      {runs?.length === 0 && <NoRuns onClear={clear} />}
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

function NoRuns({ onClear }: { onClear?: () => void }) {
  if (onClear) {
    return (
      <EmptyState icon={SearchX} title="No run matches" action={<Button onClick={onClear}>Show all runs</Button>}>
        Try fewer words or filters, or a longer span of days.
      </EmptyState>
    );
  }
  const choose = (
    <Link to="/" className={buttonClass()}>
      Choose a template
    </Link>
  );
  return (
    <EmptyState icon={Images} title="The walls are bare" action={choose}>
      Generate from a template, and each result hangs here with the settings that made it.
    </EmptyState>
  );
}

function isStatus(text: string | undefined): text is RunView["status"] {
  return text !== undefined && Object.hasOwn(STATUSES, text);
}
