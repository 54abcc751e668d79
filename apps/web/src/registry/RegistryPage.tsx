import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { Plus, SearchX } from "lucide-react";
import { Only } from "../access/Only.tsx";
import { Button } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { SearchBox } from "../design/SearchBox.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { Page } from "../shell/Page.tsx";
import { BY_CURSOR, ShowMore } from "../shell/ShowMore.tsx";
import { DraftShelf } from "./drafts/DraftShelf.tsx";
import { NewTemplateButton } from "./drafts/NewTemplateButton.tsx";
import { useChooseImport } from "./import/ImportProvider.tsx";
import { TemplateCard } from "./TemplateCard.tsx";
import { Welcome } from "./Welcome.tsx";

/** Every template, most recently changed first. */
export function RegistryPage() {
  const { q = "" } = useSearch({ from: "/app/" });
  const navigate = useNavigate();
  const chooseImport = useChooseImport();
  const list = useInfiniteQuery(
    useTRPC().registry.list.infiniteQueryOptions(
      { search: q, limit: 48 },
      { ...BY_CURSOR, placeholderData: keepPreviousData },
    ),
  );
  const cards = list.data?.pages.flatMap((page) => page.items);
  const search = (text: string) => navigate({ to: "/", search: { q: text || undefined }, replace: true });

  return (
    <Page
      title="Templates"
      lead="Workflows with a history, ready for apps to run."
      tools={
        <div className="flex gap-2 max-sm:w-full">
          <SearchBox label="Search templates" value={q} onChange={search} />
          <Only least="author">
            <NewTemplateButton variant="primary" />
          </Only>
        </div>
      }
    >
      {!q && (
        <Only least="author">
          <Welcome />
        </Only>
      )}
      {!q && <DraftShelf />}
      {!cards && list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
      {q && cards?.length === 0 && (
        <EmptyState
          icon={SearchX}
          title={`Nothing matches “${q}”`}
          action={<Button onClick={() => search("")}>Clear the search</Button>}
        >
          Search looks at IDs, titles and descriptions.
        </EmptyState>
      )}
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2 md:grid-cols-3 xl:grid-cols-4">
        {list.isPending && <Skeleton count={4} className="h-80" />}
        {cards?.map((card) => (
          <TemplateCard key={card.id} card={card} />
        ))}
        {cards && !q && !list.hasNextPage && (
          <Only least="author">
            <button
              type="button"
              onClick={chooseImport}
              className="flex min-h-44 flex-col items-center justify-center rounded-xl border border-edge border-dashed p-6 transition-colors hover:border-accent hover:bg-accent/5"
            >
              <span className="mb-3 grid size-10 place-items-center rounded-full bg-accent/10 text-accent">
                <Plus size={18} />
              </span>
              <span className="font-semibold text-base">Add your own workflow</span>
              <span className="mt-1 max-w-60 text-balance text-faint">
                Drop or paste its JSON, or any picture that ComfyUI saved, anywhere on this page.
              </span>
            </button>
          </Only>
        )}
      </div>
      <ShowMore pages={list} />
    </Page>
  );
}
