import type { InboxItem, ReviewCard } from "@gesso/api";
import { keepPreviousData, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { CheckCheck, GitPullRequestArrow } from "lucide-react";
import { buttonClass } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Section } from "../../design/Section.tsx";
import { Segmented } from "../../design/Segmented.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { TemplateFilter } from "../../registry/TemplateFilter.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { Page } from "../../shell/Page.tsx";
import { BY_CURSOR, ShowMore } from "../../shell/ShowMore.tsx";
import { ReviewRow } from "./ReviewRow.tsx";

const STATES: { value: ReviewCard["state"] | "all"; label: string }[] = [
  { value: "open", label: "Open" },
  { value: "merged", label: "Merged" },
  { value: "closed", label: "Closed" },
  { value: "all", label: "All" },
];

/** The reviews that wait for whoever is signed in, and then everyone's. */
export function ReviewsPage() {
  const search = useSearch({ from: "/app/reviews" });
  const navigate = useNavigate();
  const { template } = search;
  const state = STATES.find(({ value }) => value === search.state)?.value ?? "open";
  const list = useInfiniteQuery(
    useTRPC().reviews.list.infiniteQueryOptions(
      { template, state: state === "all" ? undefined : state, limit: 30 },
      { ...BY_CURSOR, placeholderData: keepPreviousData },
    ),
  );
  const reviews = list.data?.pages.flatMap((page) => page.items);
  const filter = (change: typeof search) =>
    navigate({ to: "/reviews", search: { ...search, ...change }, replace: true, resetScroll: false });

  const templates = (
    <TemplateFilter className="w-full sm:w-52" template={template} onChange={(to) => filter({ template: to })} />
  );
  const states = (
    <Segmented
      label="State"
      value={state}
      choices={STATES}
      onChange={(to) => filter({ state: to === "open" ? undefined : to })}
    />
  );
  return (
    <Page title="Reviews" lead="See what a change does, before apps get it." tools={templates}>
      <div className="space-y-8">
        <Inbox template={template} />
        <Section title="Everyone's" aside={states}>
          {list.isPending && <Skeleton className="h-52" />}
          {!reviews && list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
          {reviews?.length === 0 ? (
            <EmptyState
              icon={GitPullRequestArrow}
              title={state === "all" ? "No reviews yet" : `No ${state} reviews`}
              action={
                <Link to="/" className={buttonClass()}>
                  Choose a template
                </Link>
              }
            >
              Commit a change to a template, then request a review from its page.
            </EmptyState>
          ) : (
            reviews && <Rows reviews={reviews} />
          )}
          <ShowMore pages={list} />
        </Section>
      </div>
    </Page>
  );
}

function Inbox({ template }: { template: string | undefined }) {
  const { data, error, refetch } = useQuery(useTRPC().reviews.inbox.queryOptions());
  const waiting = data?.filter((review) => !template || review.template.id === template);
  return (
    <Section title="Waiting for you">
      {!waiting ? (
        error ? (
          <ErrorState error={error} onRetry={refetch} />
        ) : (
          <Skeleton className="h-17" />
        )
      ) : waiting.length > 0 ? (
        <Rows reviews={waiting} />
      ) : (
        <p className="flex h-17 items-center justify-center gap-2 rounded-xl border border-edge border-dashed text-soft">
          <CheckCheck size={16} className="text-good" />
          Nothing waits for you{template && " in this template"}.
        </p>
      )}
    </Section>
  );
}

function Rows({ reviews }: { reviews: (ReviewCard | InboxItem)[] }) {
  return (
    <ul className="card divide-y">
      {reviews.map((review) => (
        <ReviewRow key={review.number} review={review} />
      ))}
    </ul>
  );
}
