import { useInfiniteQuery } from "@tanstack/react-query";
import { Link, linkOptions } from "@tanstack/react-router";
import clsx from "clsx";
import { ArrowLeftRight } from "lucide-react";
import { useState } from "react";
import { Only } from "../access/Only.tsx";
import { Age } from "../design/Age.tsx";
import { Button } from "../design/Button.tsx";
import { shortHash } from "../design/format.ts";
import { Skeleton } from "../design/Skeleton.tsx";
import type { TemplateView } from "../registry/template-view.ts";
import { useWithdrawals } from "../registry/use-withdrawals.ts";
import { WithdrawnBadge } from "../registry/WithdrawnBadge.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { BY_CURSOR, ShowMore } from "../shell/ShowMore.tsx";
import { countLanes, LaneDrawing } from "./LaneDrawing.tsx";
import { branchesHaving, type LogRow, splitMessage } from "./log-entry.ts";
import { RefBadges } from "./RefBadges.tsx";
import { RevisionMenu } from "./RevisionMenu.tsx";

/** The revisions of every branch as a commit graph, newest first. */
export function RevisionList({ template }: { template: TemplateView }) {
  const { id, revision, refs } = template;
  const [picked, setPicked] = useState<string>();
  const trpc = useTRPC();
  const withdrawals = useWithdrawals(id);
  const reached = useInfiniteQuery(trpc.registry.log.infiniteQueryOptions({ id, all: true }, BY_CURSOR));
  // A revision of a deleted branch can still be on show, and then its history is added.
  const isElsewhere =
    reached.data?.pages.every((page) => page.items.every((row) => row.revision !== revision)) ?? false;
  const widened = useInfiniteQuery(
    trpc.registry.log.infiniteQueryOptions({ id, all: true, ref: revision }, { ...BY_CURSOR, enabled: isElsewhere }),
  );
  const log = isElsewhere && widened.data ? widened : reached;
  if (log.isPending) return <Skeleton count={3} className="h-14" />;
  if (!log.data) return <ErrorState error={log.error} onRetry={log.refetch} />;

  const rows = log.data.pages.flatMap((page) => page.items);
  const [count, having] = [countLanes(rows), branchesHaving(rows)];
  const branches = refs.filter(({ kind }) => kind === "branch").map(({ name }) => name);
  const likeliest = (names: string[]) => [template.ref, "main"].find((name) => names.includes(name)) ?? names[0];
  const pickedAt = rows.findIndex((row) => row.revision === picked);
  const linkTo = (row: LogRow, at: number) => {
    if (!picked) {
      const ref = likeliest(row.branches) ?? row.revision.slice(0, 12);
      return linkOptions({ to: "/templates/$id", params: { id }, search: { ref, tab: "history" }, resetScroll: false });
    }
    const [before, after] = at < pickedAt ? [picked, row.revision] : [row.revision, picked];
    return linkOptions({
      to: "/templates/$id/compare",
      params: { id },
      search: { before, after },
      disabled: at === pickedAt,
    });
  };
  return (
    <>
      {picked && (
        <div
          role="status"
          className="sticky top-12 z-10 flex items-center gap-2 rounded-lg border border-accent/30 bg-raised py-1.5 pr-1.5 pl-3 shadow-card lg:-top-3"
        >
          <ArrowLeftRight size={15} className="text-accent" />
          <span className="flex-1">
            Compare <code>{shortHash(picked)}</code> with which?
          </span>
          <Button size="sm" onClick={() => setPicked(undefined)}>
            Cancel
          </Button>
        </div>
      )}
      <ol aria-label="Revisions" className="-mx-2">
        {rows.map((row, at) => {
          const isShown = row.revision === (picked ?? revision);
          return (
            <li key={row.revision} className={clsx("group flex rounded-lg", isShown ? "bg-wash" : "hover:bg-wash")}>
              <Link {...linkTo(row, at)} className="flex min-w-0 flex-1 gap-2 rounded-lg pl-1.5 -outline-offset-2">
                <LaneDrawing lanes={row.lanes} count={count} isShown={isShown} />
                <Summary
                  row={row}
                  withdrawn={withdrawals.find(row.revision)?.reason}
                  isOpen={row.revision === revision}
                />
              </Link>
              <RevisionMenu
                template={template}
                row={row}
                revertOn={likeliest(having.get(row.revision) ?? [])}
                restoreOn={likeliest(branches)}
                onCompare={rows.length > 1 ? () => setPicked(row.revision) : undefined}
              />
            </li>
          );
        })}
      </ol>
      <ShowMore pages={log} />
      <Only least="author">
        <p className="pt-1 text-faint text-xs">Drop a changed workflow on this page to commit the next revision.</p>
      </Only>
    </>
  );
}

function Summary({ row, withdrawn, isOpen }: { row: LogRow; withdrawn: string | undefined; isOpen: boolean }) {
  const { subject, body } = splitMessage(row.message);
  const isMerge = row.parents.length > 1;
  return (
    <span className="min-w-0 flex-1 py-2">
      <span
        title={row.message}
        className={clsx(
          "wrap-anywhere",
          isOpen ? "line-clamp-6" : "line-clamp-2",
          isMerge ? "text-soft" : "font-medium",
        )}
      >
        {subject}
      </span>
      {isOpen && body && (
        <span className="wrap-anywhere my-1 line-clamp-12 whitespace-pre-line text-soft text-xs">{body}</span>
      )}
      <span className="wrap-anywhere block text-soft text-xs">
        <code>{shortHash(row.revision)}</code> · {row.author} · <Age at={row.time} />
        {isMerge && <span className="sr-only">, a merge of {row.parents.map(shortHash).join(" and ")}</span>}
      </span>
      <RefBadges row={row} />
      {withdrawn && (
        <span title={withdrawn} className="wrap-anywhere mt-1.5 line-clamp-3 text-soft text-xs">
          <WithdrawnBadge reason={withdrawn} /> {withdrawn}
        </span>
      )}
    </span>
  );
}
