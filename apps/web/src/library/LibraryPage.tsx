import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { LibraryBig, SearchX } from "lucide-react";
import { useState } from "react";
import { Only } from "../access/Only.tsx";
import { Button, buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { Page } from "../shell/Page.tsx";
import { BY_CURSOR, ShowMore } from "../shell/ShowMore.tsx";
import { AssetDialog } from "./AssetDialog.tsx";
import { AssetTile } from "./AssetTile.tsx";
import { LibraryFilters } from "./LibraryFilters.tsx";
import { askFor, type LibraryFilter } from "./library-search.ts";
import { useSettled } from "./use-settled.ts";

const GRID = "grid grid-cols-2 gap-x-4 gap-y-5 sm:grid-cols-3 lg:grid-cols-5";

/** Every finished asset, as a gallery to search. `?run=` and `?file=` name the one whose details are open. */
export function LibraryPage() {
  const { run, file, ...filter } = useSearch({ from: "/app/library" });
  const navigate = useNavigate();
  // A date field holds a half-typed date itself, so clearing it takes a new one.
  const [clears, setClears] = useState(0);
  const text = useSettled(filter.text);
  const list = useInfiniteQuery(
    useTRPC().library.list.infiniteQueryOptions(
      { ...askFor(filter), text, limit: 60 },
      { ...BY_CURSOR, placeholderData: keepPreviousData },
    ),
  );
  const assets = list.data?.pages.flatMap((page) => page.items);
  const show = (search: LibraryFilter & { run?: string; file?: string }) =>
    navigate({ to: "/library", search, replace: true, resetScroll: false });
  const clear = Object.values(filter).some(Boolean) ? () => show({}).then(() => setClears(clears + 1)) : undefined;

  return (
    <Page title="Library" lead="The team’s assets, to find and use again.">
      <LibraryFilters key={clears} filter={filter} onChange={show} />
      {!assets && list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
      {assets?.length === 0 && <NoAssets onClear={clear} />}
      {list.isPending && (
        <div className={GRID}>
          <Skeleton count={10} className="aspect-square" />
        </div>
      )}
      <ul aria-label="Assets" className={`${GRID} empty:hidden`}>
        {assets?.map((asset) => (
          <AssetTile key={asset.url} asset={asset} />
        ))}
      </ul>
      <ShowMore pages={list} />
      {run && file && (
        <AssetDialog
          asset={{ run, filename: file }}
          among={assets ?? []}
          onShow={(asset) => show({ ...filter, run: asset?.run, file: asset?.filename })}
        />
      )}
    </Page>
  );
}

function NoAssets({ onClear }: { onClear?: () => void }) {
  if (onClear) {
    return (
      <EmptyState icon={SearchX} title="No asset matches" action={<Button onClick={onClear}>Show all assets</Button>}>
        Try fewer words or filters.
      </EmptyState>
    );
  }
  const start = (
    <Only least="author">
      <Link to="/generate" className={buttonClass({ variant: "primary" })}>
        Make the first
      </Link>
    </Only>
  );
  return (
    <EmptyState icon={LibraryBig} title="The shelves are empty" action={start}>
      Whatever the team generates is kept here, to be starred, tagged and found again.
    </EmptyState>
  );
}
