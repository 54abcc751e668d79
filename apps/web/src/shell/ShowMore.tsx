import { Button } from "../design/Button.tsx";

interface Pages {
  hasNextPage: boolean;
  isFetchingNextPage: boolean;
  fetchNextPage: () => unknown;
}

/** The options that make a paged procedure an infinite query. */
export const BY_CURSOR = { getNextPageParam: (page: { nextCursor: string | null }) => page.nextCursor };

/** Loads the next page of a list, while there is one. */
export function ShowMore({ pages }: { pages: Pages }) {
  if (!pages.hasNextPage) return null;
  return (
    <div className="mt-6 text-center">
      <Button busy={pages.isFetchingNextPage} onClick={() => pages.fetchNextPage()}>
        Show more
      </Button>
    </div>
  );
}
