import { useInfiniteQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { useTRPC } from "../shell/api.ts";
import { BY_CURSOR } from "../shell/ShowMore.tsx";

/** The id of every template, in order. */
export function useTemplateIds() {
  const list = useInfiniteQuery(useTRPC().registry.list.infiniteQueryOptions({ limit: 200 }, BY_CURSOR));
  const { hasNextPage, isFetching, error, fetchNextPage } = list;
  useEffect(() => {
    if (hasNextPage && !isFetching && !error) void fetchNextPage();
  }, [hasNextPage, isFetching, error, fetchNextPage]);
  return { ids: (list.data?.pages ?? []).flatMap((page) => page.items.map((card) => card.id)).sort(), error };
}
