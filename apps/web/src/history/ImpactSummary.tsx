import { sameJson } from "@gesso/graph-core";
import type { TemplateChange } from "@gesso/templates";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import clsx from "clsx";
import { Notice } from "../design/Notice.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { IMPACT_LOOKS, ImpactBadge } from "../diff/ImpactBadge.tsx";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";

interface ImpactSummaryProps {
  id: string;
  before: string;
  after: string;
  /** What people call `before`. */
  against: string;
}

const MOST_LISTED = 4;

/** What going from one revision to another does to apps: its class, every breaking change, and the first few others. */
export function ImpactSummary({ id, before, after, against }: ImpactSummaryProps) {
  const query = useQuery(useTRPC().history.compare.queryOptions({ id, before, after }));
  if (query.isPending) return <Skeleton className="h-24" />;
  if (!query.data)
    return (
      <Notice tone="warn" title={`It could not be compared with ${against}`}>
        {readFailure(query.error).message}
      </Notice>
    );

  const { impact, template, changes } = query.data.diff;
  if (!impact) return <Notice tone="info">It holds the same as {against}.</Notice>;
  const breaking = template.filter((change) => change.impact === "breaking");
  const repeatsGraph = ({ part, field, from, to }: TemplateChange) =>
    part === "graph" ||
    (field === "default" && changes.some((change) => sameJson([change.from, change.to], [from ?? null, to ?? null])));
  const others = [...changes, ...template.filter((change) => change.impact !== "breaking" && !repeatsGraph(change))];
  const listed = breaking.length > 0 ? breaking : others.slice(0, MOST_LISTED);
  const more = breaking.length + others.length - listed.length;
  return (
    <section
      aria-label={`Compared with ${against}`}
      className={clsx("rounded-lg border px-3 py-2.5", breaking.length > 0 && "border-bad/25 bg-bad/5")}
    >
      <div className="flex items-center justify-between gap-3">
        <h3 className="truncate font-medium">Compared with {against}</h3>
        <ImpactBadge impact={impact} />
      </div>
      <p className="mt-0.5 text-soft text-xs">{IMPACT_LOOKS[impact].meaning}</p>
      <ul className="mt-2 list-disc space-y-1 pl-4 text-xs marker:text-faint empty:hidden">
        {[...listed.entries()].map(([at, { summary }]) => (
          <li key={at} className="wrap-anywhere">
            {summary}
          </li>
        ))}
      </ul>
      <Link
        to="/templates/$id/compare"
        params={{ id }}
        search={{ before, after }}
        className="link mt-2 inline-block text-xs"
      >
        {more > 0 ? `See all ${listed.length + more} changes` : "See the changes"}
      </Link>
    </section>
  );
}
