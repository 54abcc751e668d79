import { useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { ArrowLeftRight, ArrowRight, GitMerge } from "lucide-react";
import { useMemo } from "react";
import { Only } from "../access/Only.tsx";
import { buttonClass, IconButton } from "../design/Button.tsx";
import type { TemplateView } from "../registry/template-view.ts";
import { RequestReviewLink } from "../reviews/request/RequestReviewLink.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { PageBar } from "../shell/PageBar.tsx";
import { Split, SplitSkeleton } from "../shell/Split.tsx";
import { Byline, type Shown } from "./Byline.tsx";
import { DiffSkeleton } from "./DiffSkeleton.tsx";
import { nameRef, RefPicker } from "./RefPicker.tsx";
import { usePointers } from "./use-pointers.ts";
import { VisualDiff } from "./VisualDiff.tsx";

/** Any two revisions of a template, compared. */
export function ComparePage() {
  const { id } = useParams({ from: "/app/templates/$id/compare" });
  const { before, after } = useSearch({ from: "/app/templates/$id/compare" });
  const query = useQuery(
    useTRPC().registry.get.queryOptions(
      { id, ref: before === undefined ? after : undefined },
      { placeholderData: (previous) => (previous?.id === id ? previous : undefined) },
    ),
  );
  const template = query.data;
  if (!template)
    return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <SplitSkeleton panel="right" />;
  return <Compared template={template} before={before ?? earlierRef(template)} after={after ?? template.ref} />;
}

/** What apps get now or, if that is this very revision, its parent. */
function earlierRef({ approved, revision, commit, ref }: TemplateView): string {
  return approved && approved.revision !== revision ? "approved" : (commit.parents[0] ?? ref);
}

function Compared({ template, before, after }: { template: TemplateView; before: string; after: string }) {
  const { id, title, refs } = template;
  const search = useSearch({ from: "/app/templates/$id/compare" });
  const navigate = useNavigate();
  const query = useQuery(
    useTRPC().history.compare.queryOptions({ id, before, after }, { refetchOnWindowFocus: false }),
  );
  const { data } = query;
  const pointers = usePointers(id, data?.before.revision);
  const comparison = useMemo(() => data && { ...data, before: data.before.graph, after: data.after.graph }, [data]);
  const go = (to: typeof search, replace = false) =>
    navigate({
      to: "/templates/$id/compare",
      params: { id },
      search: { before, after, view: search.view, ...to },
      replace,
      resetScroll: false,
    });
  const isBranch = (ref: string) => refs.some(({ name, kind }) => name === ref && kind === "branch");

  const bar = (
    <PageBar
      title="Compare"
      parent={
        <Link to="/templates/$id" params={{ id }} activeOptions={{ exact: true }}>
          {title}
        </Link>
      }
      badges={
        <>
          <RefPicker label="Before" template={template} value={before} onChange={(ref) => go({ before: ref })} />
          <ArrowRight size={14} className="text-faint" />
          <RefPicker label="After" template={template} value={after} onChange={(ref) => go({ after: ref })} />
          <IconButton
            label="Swap before and after"
            icon={ArrowLeftRight}
            onClick={() => go({ before: after, after: before })}
          />
        </>
      }
    >
      {data?.diff.impact && isBranch(after) && (
        <RequestReviewLink id={id} source={after} target={isBranch(before) ? before : undefined} />
      )}
      {before !== after && isBranch(before) && isBranch(after) && (
        <Only least="author">
          <Link
            to="/templates/$id/merge"
            params={{ id }}
            search={{ from: after, into: before }}
            className={buttonClass()}
          >
            <GitMerge size={15} />
            <span className="max-w-64 truncate">Merge into {before}…</span>
          </Link>
        </Only>
      )}
    </PageBar>
  );
  return (
    <Split bar={bar}>
      {data && comparison ? (
        <VisualDiff
          key={`${data.before.revision} ${data.after.revision}`}
          comparison={comparison}
          labels={{ before: nameRef(before), after: nameRef(after) }}
          pointers={pointers}
          place={search}
          onPlace={(place) => go(place, place.inside === search.inside || place.inside === undefined)}
          head={
            <dl className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-3 gap-y-2 border-b px-4 py-3">
              <Commit label="Before" shown={data.before} />
              <Commit label="After" shown={data.after} />
            </dl>
          }
        />
      ) : query.error ? (
        <ErrorState error={query.error} onRetry={query.refetch} />
      ) : (
        <DiffSkeleton />
      )}
    </Split>
  );
}

function Commit({ label, shown }: { label: string; shown: Shown }) {
  return (
    <>
      <dt className="text-faint">{label}</dt>
      <dd>
        <span title={shown.message} className="block truncate">
          {shown.message.split("\n", 1)[0]}
        </span>
        <Byline of={shown} />
      </dd>
    </>
  );
}
