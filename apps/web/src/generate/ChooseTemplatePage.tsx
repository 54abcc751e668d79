import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { CircleDashed, SearchX } from "lucide-react";
import { Badge } from "../design/Badge.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Painting } from "../design/Painting.tsx";
import { SearchBox } from "../design/SearchBox.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { WithdrawnBadge } from "../registry/WithdrawnBadge.tsx";
import { PlaceholderMark } from "../runs/RunBadges.tsx";
import { Thumbnail } from "../runs/Thumbnail.tsx";
import { type Answers, useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { Page } from "../shell/Page.tsx";
import { BY_CURSOR, ShowMore } from "../shell/ShowMore.tsx";

/** The first step of generating: a template, chosen by its latest picture. */
export function ChooseTemplatePage() {
  const { q = "" } = useSearch({ from: "/app/generate" });
  const navigate = useNavigate();
  const list = useInfiniteQuery(
    useTRPC().registry.list.infiniteQueryOptions({ search: q }, { ...BY_CURSOR, placeholderData: keepPreviousData }),
  );
  const cards = list.data?.pages.flatMap((page) => page.items);
  const search = (text: string) => navigate({ to: "/generate", search: { q: text || undefined }, replace: true });
  return (
    <Page
      title="Generate"
      lead="What would you like to make?"
      tools={<SearchBox label="Search templates" value={q} onChange={search} />}
    >
      {!cards && list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
      {cards?.length === 0 && (
        <EmptyState icon={SearchX} title={q ? "No template matches" : "There is no template yet"}>
          {q ? "Try fewer words." : "Import a ComfyUI workflow, and it is listed here."}
        </EmptyState>
      )}
      <div className="grid grid-cols-2 gap-x-4 gap-y-6 sm:grid-cols-3 lg:grid-cols-4">
        {list.isPending && <Skeleton count={8} className="aspect-[4/3]" />}
        {cards?.map((card) => (
          <TemplateTile key={card.id} card={card} />
        ))}
      </div>
      <ShowMore pages={list} />
    </Page>
  );
}

function TemplateTile({ card }: { card: Answers["registry"]["list"]["items"][number] }) {
  const { id, title, description, version, withdrawn, latestOutput } = card;
  return (
    <Link to="/generate/$id" params={{ id }} className="group block min-w-0 rounded-xl">
      <span className="relative block aspect-[4/3] overflow-hidden rounded-xl border shadow-card transition group-hover:border-faint">
        {latestOutput ? <Thumbnail file={latestOutput} pixels={720} /> : <Painting seed={id} className="size-full" />}
        {latestOutput?.placeholder && <PlaceholderMark />}
      </span>
      <span className="mt-2.5 flex flex-wrap items-center gap-x-2">
        <span className="truncate font-semibold text-base">{title}</span>
        {withdrawn !== null && <WithdrawnBadge reason={withdrawn} version={version} />}
        {!version && <Badge icon={CircleDashed}>Not approved</Badge>}
      </span>
      <span className="wrap-anywhere line-clamp-2 text-soft">{description}</span>
    </Link>
  );
}
