import { useInfiniteQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import clsx from "clsx";
import { BadgeCheck, GitBranch, Tag } from "lucide-react";
import { Age } from "../../design/Age.tsx";
import { Badge } from "../../design/Badge.tsx";
import { shortHash } from "../../design/format.ts";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { BY_CURSOR, ShowMore } from "../../shell/ShowMore.tsx";
import type { TemplateView } from "../template-view.ts";

/** A branch's revisions, newest first, with the refs that point at each. */
export function HistoryPanel({ template }: { template: TemplateView }) {
  const { id, ref, revision } = template;
  const trpc = useTRPC();

  // Looking at an old revision keeps the newer ones in the list, if it is on the default branch.
  const main = useInfiniteQuery(trpc.registry.log.infiniteQueryOptions({ id }, BY_CURSOR));
  const isElsewhere =
    main.data?.pages.every((page) => page.items.every((entry) => entry.revision !== revision)) ?? false;
  const own = useInfiniteQuery(
    trpc.registry.log.infiniteQueryOptions({ id, ref }, { ...BY_CURSOR, enabled: isElsewhere }),
  );
  const log = isElsewhere ? own : main;

  if (log.isPending) return <Skeleton count={3} className="h-14" />;
  if (!log.data) return <ErrorState error={log.error} onRetry={log.refetch} />;
  return (
    <>
      <ol aria-label="Revisions" className="-mx-2 -mt-2 mb-3">
        {log.data.pages
          .flatMap((page) => page.items)
          .map((entry) => (
            <Revision key={entry.revision} id={id} entry={entry} isShown={entry.revision === revision} />
          ))}
      </ol>
      <ShowMore pages={log} />
      <p className="text-faint text-xs">Drop a changed workflow on this page to commit the next revision.</p>
    </>
  );
}

function Revision({ id, entry, isShown }: { id: string; entry: TemplateView["commit"]; isShown: boolean }) {
  return (
    <li className="relative before:absolute before:top-7 before:-bottom-2.5 before:left-[15.5px] before:w-px before:bg-edge last:before:hidden">
      <Link
        to="/templates/$id"
        params={{ id }}
        search={{ ref: entry.branches[0] ?? entry.revision.slice(0, 12), tab: "history" }}
        resetScroll={false}
        className={clsx("flex gap-3 rounded-lg py-2 pr-2 pl-[11px]", isShown ? "bg-wash" : "hover:bg-wash")}
      >
        <span
          className={clsx(
            "mt-[5px] size-2.5 flex-none rounded-full border-2",
            isShown ? "border-accent bg-accent" : "border-faint",
          )}
        />
        <span className="min-w-0">
          <span className="wrap-anywhere line-clamp-4 whitespace-pre-line font-medium">{entry.message}</span>
          <span className="block text-soft text-xs">
            <code>{shortHash(entry.revision)}</code> · {entry.author} · <Age at={entry.time} />
          </span>
          <span className="mt-1.5 flex flex-wrap gap-1 empty:hidden">
            {entry.versions.map(({ version, approvedBy, time }) => (
              <Badge
                key={version}
                tone="good"
                icon={BadgeCheck}
                title={`Approved by ${approvedBy}, ${new Date(time).toLocaleString()}`}
              >
                {version}
              </Badge>
            ))}
            {entry.branches.map((branch) => (
              <Badge key={branch} tone="accent" icon={GitBranch}>
                {branch}
              </Badge>
            ))}
            {entry.labels.map((label) => (
              <Badge key={label} icon={Tag}>
                {label}
              </Badge>
            ))}
          </span>
        </span>
      </Link>
    </li>
  );
}
