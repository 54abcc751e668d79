import { skipToken, useQuery } from "@tanstack/react-query";
import { Link, Navigate, useNavigate, useSearch } from "@tanstack/react-router";
import { GitPullRequestArrow } from "lucide-react";
import { useMe } from "../../access/use-me.ts";
import { Button, buttonClass } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { ImpactSummary } from "../../history/ImpactSummary.tsx";
import { type Answers, useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { Page } from "../../shell/Page.tsx";
import { readFailure } from "../../shell/read-failure.ts";
import { Course } from "../Course.tsx";
import { useReviewAction } from "../use-review-action.ts";
import { useWording } from "./use-wording.ts";
import { WordingFields } from "./WordingFields.tsx";

/** Opens a review of the branch or revision that the URL names, or leads to the one that is open already. */
export function NewReviewPage() {
  const { template: id, source, target } = useSearch({ from: "/app/reviews/new" });
  const { data, error, refetch } = useQuery(
    useTRPC().reviews.propose.queryOptions(id && source ? { id, source, target } : skipToken, { gcTime: 0 }),
  );
  if (!id || !source) return <Navigate to="/reviews" replace />;
  if (data?.existing) return <Navigate to="/reviews/$number" params={{ number: String(data.existing) }} replace />;
  const failure = error && readFailure(error);
  const back = (
    <Link to="/templates/$id" params={{ id }} search={{ ref: source }} className={buttonClass()}>
      Back to the template
    </Link>
  );
  return (
    <Page title="Request a review" lead="Gesso runs the samples before and after, and checks the result." narrow>
      {data ? (
        <Proposal id={id} source={source} proposal={data} />
      ) : failure?.code === "conflict" || failure?.code === "forbidden" ? (
        <EmptyState icon={GitPullRequestArrow} title="No review can be opened" action={back}>
          {failure.message}
        </EmptyState>
      ) : error ? (
        <ErrorState error={error} onRetry={refetch} />
      ) : (
        <Skeleton className="h-96" />
      )}
    </Page>
  );
}

function Proposal({ id, source, proposal }: { id: string; source: string; proposal: Answers["reviews"]["propose"] }) {
  const { title, target, approves, before, head } = proposal;
  const navigate = useNavigate();
  const wording = useWording(`new ${id} ${source}`, { title, description: "", reviewers: [] });
  const template = useQuery(useTRPC().registry.get.queryOptions({ id })).data;
  const branches = useQuery(useTRPC().history.branches.queryOptions({ id })).data?.branches;
  // A branch that is behind would seem to undo all that its target has gained since it left.
  const branch = branches?.find(({ name }) => name === source);
  const base = target && branch && branch.behind > 0 ? branch.base : undefined;
  const open = useReviewAction(
    ({ reviews }) => reviews.open.mutate({ id, source, target, ...wording.changed }),
    ({ number, existing }) => {
      if (!existing) wording.forget();
      void navigate({ to: "/reviews/$number", params: { number: String(number) }, replace: true });
    },
  );
  const approved = template?.approved;
  return (
    <form
      className="card"
      onSubmit={(event) => {
        event.preventDefault();
        open.run();
      }}
    >
      <div className="flex flex-wrap items-center gap-2 border-b px-5 py-3">
        <span className="truncate font-medium">{template?.title ?? id}</span>
        <Course source={source} target={target} />
      </div>
      <div className="space-y-4 p-5">
        <WordingFields wording={wording} authorId={useMe().id} />
        {before && branches && (
          <ImpactSummary
            id={id}
            before={base ?? before}
            after={head}
            against={base ? "where it began" : approved?.revision === before ? approved.version : (target ?? "before")}
          />
        )}
        {open.error && <Notice tone="bad">{open.error}</Notice>}
      </div>
      <div className="flex flex-wrap items-center justify-end gap-3 border-t px-5 py-3">
        <p className="flex-1 basis-48 text-soft">
          {approves ? "Apps get nothing new until it is approved." : "Merging it approves nothing."}
        </p>
        <Button type="submit" variant="primary" icon={GitPullRequestArrow} busy={open.busy}>
          Open the review
        </Button>
      </div>
    </form>
  );
}
