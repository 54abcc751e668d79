import { useInfiniteQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { ChevronRight, Workflow } from "lucide-react";
import { Skeleton } from "../../design/Skeleton.tsx";
import { Thumbnail } from "../../runs/Thumbnail.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { Page } from "../../shell/Page.tsx";
import { BY_CURSOR, ShowMore } from "../../shell/ShowMore.tsx";

/** The first step of a batch that was begun without a template. */
export function ChooseTemplate() {
  const list = useInfiniteQuery(useTRPC().registry.list.infiniteQueryOptions({}, BY_CURSOR));
  const cards = list.data?.pages.flatMap((page) => page.items);
  return (
    <Page narrow title="New batch" lead="Which template should it run?">
      {list.isPending && <Skeleton className="h-56" />}
      {!cards && list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
      <ul className="card divide-y overflow-hidden empty:hidden">
        {cards?.map(({ id, title, description, latestOutput }) => (
          <li key={id}>
            <Link
              to="/batches/new"
              search={{ template: id }}
              className="flex items-center gap-3 p-3 -outline-offset-2 hover:bg-wash"
            >
              <span className="linen size-12 flex-none overflow-hidden rounded-md border">
                {latestOutput ? (
                  <Thumbnail file={latestOutput} pixels={96} />
                ) : (
                  <Workflow size={18} className="m-3.5 text-faint" />
                )}
              </span>
              <span className="min-w-0 flex-1">
                <span className="block truncate font-medium">{title}</span>
                <span className="block truncate text-soft">{description || id}</span>
              </span>
              <ChevronRight size={15} className="text-faint" />
            </Link>
          </li>
        ))}
      </ul>
      <ShowMore pages={list} />
    </Page>
  );
}
