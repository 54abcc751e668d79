import { useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { ArrowRight, CheckCheck, GitBranch, GitMerge, Undo2 } from "lucide-react";
import { useMemo } from "react";
import { Badge } from "../design/Badge.tsx";
import { Button, buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { DiffSkeleton } from "../diff/DiffSkeleton.tsx";
import { nameRef } from "../diff/RefPicker.tsx";
import { usePointers } from "../diff/use-pointers.ts";
import { VisualDiff } from "../diff/VisualDiff.tsx";
import { RequestReviewLink } from "../reviews/request/RequestReviewLink.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { PageBar } from "../shell/PageBar.tsx";
import { Split } from "../shell/Split.tsx";
import { ConflictList } from "./ConflictList.tsx";
import { ConflictView } from "./ConflictView.tsx";
import { MergeForm } from "./MergeForm.tsx";
import { MergeNotices } from "./MergeNotices.tsx";
import { type MergeRequest, useMerge } from "./use-merge.ts";
import { useStepFocus } from "./use-step-focus.ts";

/** A merge or a revert: its conflicts one by one, then its result. */
export function MergePage() {
  const { id } = useParams({ from: "/app/templates/$id/merge" });
  const { from, revert, into = "main" } = useSearch({ from: "/app/templates/$id/merge" });
  const source = revert ?? from;
  if (source === undefined) {
    return (
      <EmptyState icon={GitMerge} title="Nothing to merge yet" action={<HistoryLink id={id} branch={into} />}>
        Choose a branch to merge, or a revision to revert, in the template's history.
      </EmptyState>
    );
  }
  const request = { id, into, source, isRevert: revert !== undefined };
  return <Merging key={JSON.stringify(request)} {...request} />;
}

function Merging(request: MergeRequest) {
  const { id, into, source, isRevert } = request;
  const search = useSearch({ from: "/app/templates/$id/merge" });
  const navigate = useNavigate();
  const title = useQuery(useTRPC().registry.get.queryOptions({ id })).data?.title ?? id;
  const merge = useMerge(request);
  const { preview, query, names, unsettled } = merge;
  const pointers = usePointers(id, preview?.ours.revision);
  const comparison = useMemo(
    () =>
      preview?.diff &&
      preview.graph && {
        diff: preview.diff,
        before: preview.ours.graph,
        after: preview.graph,
        catalog: preview.catalog,
      },
    [preview],
  );
  const go = (to: typeof search) =>
    navigate({
      to: "/templates/$id/merge",
      params: { id },
      search: { ...search, ...to },
      replace: true,
      resetScroll: false,
    });
  const conflict = preview?.conflicts.find((each) => each.id === search.conflict) ?? unsettled[0];
  useStepFocus(preview && (conflict?.id ?? "result"));
  const head = (
    <>
      <MergeNotices merge={merge} />
      <ConflictList merge={merge} shown={conflict} onShow={(next) => go({ conflict: next?.id })} />
    </>
  );

  const bar = (
    <PageBar
      title={isRevert ? "Revert" : "Merge"}
      parent={
        <Link to="/templates/$id" params={{ id }} activeOptions={{ exact: true }}>
          {title}
        </Link>
      }
      badges={
        <>
          <Badge icon={isRevert ? Undo2 : GitBranch}>{nameRef(source)}</Badge>
          {isRevert ? (
            <span className="text-faint">on</span>
          ) : (
            <ArrowRight size={14} aria-label="into" className="text-faint" />
          )}
          <Badge icon={GitBranch}>{into}</Badge>
        </>
      }
    >
      {!isRevert && preview && preview.status !== "up-to-date" && (
        <RequestReviewLink id={id} source={source} target={into} />
      )}
      {merge.hasChoices && (
        <Button variant="ghost" onClick={merge.startOver}>
          Clear my choices
        </Button>
      )}
    </PageBar>
  );
  return (
    <Split bar={bar}>
      {!preview ? (
        query.error ? (
          <ErrorState error={query.error} onRetry={query.refetch} />
        ) : (
          <DiffSkeleton />
        )
      ) : preview.status === "up-to-date" && preview.conflicts.length === 0 ? (
        <EmptyState
          icon={CheckCheck}
          title={isRevert ? "Nothing to revert" : "Nothing to merge"}
          action={<HistoryLink id={id} branch={into} />}
        >
          {isRevert
            ? `What ${nameRef(source)} changed is no longer in ${into}.`
            : `${into} already has everything in ${names.theirs}.`}
        </EmptyState>
      ) : conflict ? (
        <>
          <ConflictView
            merge={merge}
            preview={preview}
            conflict={conflict}
            onSettled={() => go({ conflict: undefined })}
          />
          <aside
            aria-label="Conflicts"
            className="flex min-h-0 flex-none flex-col bg-surface max-lg:border-t lg:w-96 lg:border-l"
          >
            <div className="relative min-h-0 flex-1 lg:overflow-y-auto">{head}</div>
            <div className="flex items-center justify-between gap-3 border-t px-4 py-3 text-soft">
              Nothing is written until you {isRevert ? "revert" : "merge"}.
              <Button variant="primary" disabled={unsettled.length > 0} onClick={() => go({ conflict: undefined })}>
                See the result
              </Button>
            </div>
          </aside>
        </>
      ) : (
        comparison && (
          <VisualDiff
            comparison={comparison}
            labels={{ before: into, after: isRevert ? "the revert" : "the merge" }}
            pointers={pointers}
            place={search}
            onPlace={go}
            head={head}
            foot={<MergeForm merge={merge} preview={preview} />}
          />
        )
      )}
    </Split>
  );
}

function HistoryLink({ id, branch }: { id: string; branch: string }) {
  return (
    <Link to="/templates/$id" params={{ id }} search={{ ref: branch, tab: "history" }} className={buttonClass()}>
      Go to the history
    </Link>
  );
}
