import { useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { FlaskConical, SearchX } from "lucide-react";
import { Age } from "../design/Age.tsx";
import { Badge } from "../design/Badge.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Segmented } from "../design/Segmented.tsx";
import { Select } from "../design/Select.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { STATUSES } from "../runs/RunBadges.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { PageBar } from "../shell/PageBar.tsx";
import { formatMoney, formatSpan } from "../usage/format.ts";
import { BatchActions } from "./BatchActions.tsx";
import { BatchMeter } from "./BatchMeter.tsx";
import { axisName, describeProgress, nameOf } from "./batch.ts";
import { ContactSheet } from "./ContactSheet.tsx";
import { RunTable } from "./RunTable.tsx";

const VIEWS = [
  { value: "sheet", label: "Sheet" },
  { value: "table", label: "Table" },
];

/** A batch's progress, over its contact sheet or its table. */
export function BatchPage() {
  const { id } = useParams({ from: "/app/batches/$id" });
  const search = useSearch({ from: "/app/batches/$id" });
  const navigate = useNavigate();
  const query = useQuery(
    useTRPC().batches.sheet.queryOptions(
      { id, across: search.across },
      {
        placeholderData: (earlier) => (earlier?.id === id ? earlier : undefined),
        refetchInterval: ({ state: { data } }) => data?.endedAt === null && Math.max(1000, data.size * 4),
      },
    ),
  );
  const sheet = query.data;
  if (!sheet) return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <Loading />;

  const show = (change: typeof search) =>
    navigate({ to: "/batches/$id", params: { id }, search: { ...search, ...change }, replace: true });
  const { label, ...look } = STATUSES[sheet.status];
  const view = search.view === "table" ? "table" : "sheet";
  const shown = search.status ? sheet.runs.filter(({ status }) => status === search.status) : sheet.runs;
  const statuses = Object.entries(STATUSES).flatMap(([value, { label: name }]) => {
    const count = sheet.runs.filter(({ status }) => status === value).length;
    return count > 0 || value === search.status ? { value, label: `${name} (${count})` } : [];
  });
  const badges = (
    <>
      <Badge {...look}>{label}</Badge>
      {sheet.placeholder && (
        <Badge tone="warn" icon={FlaskConical} title="The sandbox drew these, and no model did.">
          Placeholders
        </Badge>
      )}
    </>
  );
  return (
    <div className="flex min-h-[calc(100dvh-3rem)] flex-col sm:h-[calc(100dvh-3rem)]">
      <PageBar title={sheet.title} parent={<Link to="/batches">Batches</Link>} badges={badges}>
        <BatchActions sheet={sheet} />
      </PageBar>
      <div className="flex flex-wrap items-center gap-x-8 gap-y-3 border-b px-4 py-3 sm:px-5">
        <div className="min-w-0 flex-1 basis-80 space-y-2">
          <div className="flex flex-wrap items-baseline justify-between gap-x-4">
            <p className="font-medium tabular-nums">{describeProgress(sheet)}</p>
            <p className="text-faint text-xs">
              <Link
                to="/templates/$id"
                params={{ id: sheet.template }}
                search={{ ref: sheet.version ?? sheet.revision }}
                className="rounded-xs underline decoration-edge underline-offset-2 hover:text-ink"
              >
                {nameOf(sheet)}
              </Link>{" "}
              · {sheet.caller} · <Age at={sheet.createdAt} />
              {sheet.gpuMs > 0 && ` · ${formatSpan(sheet.gpuMs)} of GPU time`}
              {sheet.cost !== null && ` · ${formatMoney(sheet.cost, sheet.currency)}`}
            </p>
          </div>
          <BatchMeter batch={sheet} />
        </div>
        <div className="flex gap-2 max-sm:w-full">
          <Select
            aria-label="Status"
            className="max-sm:flex-auto"
            value={search.status ?? ""}
            onChange={({ target }) => show({ status: target.value || undefined })}
          >
            <option value="">All runs</option>
            {statuses.map((status) => (
              <option key={status.value} value={status.value}>
                {status.label}
              </option>
            ))}
          </Select>
          {sheet.axes.length > 1 && view === "sheet" && !search.status && (
            <Select
              aria-label="Axis across"
              className="max-w-48 max-sm:flex-auto"
              value={sheet.layout?.across.name}
              onChange={({ target }) => show({ across: target.value })}
            >
              {sheet.axes.map(({ name }) => (
                <option key={name} value={name}>
                  {axisName(name)} across
                </option>
              ))}
            </Select>
          )}
          <Segmented label="View" value={view} choices={VIEWS} onChange={(to) => show({ view: to })} />
        </div>
      </div>
      <div className="isolate flex min-h-0 flex-1 flex-col bg-sunken px-4 sm:px-5">
        <section aria-label="Results" className="relative flex-1 overflow-auto pb-8">
          {shown.length === 0 && (
            <EmptyState icon={SearchX} title="No run has that status">
              Choose another status, or all runs.
            </EmptyState>
          )}
          {shown.length > 0 &&
            (view === "table" ? (
              <RunTable columns={sheet.columns} cells={shown} />
            ) : (
              <ContactSheet sheet={sheet} shown={shown} />
            ))}
        </section>
      </div>
    </div>
  );
}

function Loading() {
  return (
    <div className="grid grid-cols-2 gap-3 p-5 pt-32 sm:grid-cols-[repeat(auto-fill,minmax(12rem,1fr))]">
      <Skeleton count={12} className="aspect-square" />
    </div>
  );
}
