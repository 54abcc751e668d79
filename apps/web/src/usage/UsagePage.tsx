import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { ChartColumn, Download } from "lucide-react";
import { buttonClass } from "../design/Button.tsx";
import { DayField } from "../design/DayField.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Segmented } from "../design/Segmented.tsx";
import { Select } from "../design/Select.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { TemplateFilter } from "../registry/TemplateFilter.tsx";
import { RetentionCard } from "../retention/RetentionCard.tsx";
import { RunSections } from "../runs/RunSections.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { Page } from "../shell/Page.tsx";
import { DayChart } from "./DayChart.tsx";
import { DAY_MS, dayOf } from "./format.ts";
import { GROUPINGS, UsageTable } from "./UsageTable.tsx";
import { UsageTotals } from "./UsageTotals.tsx";

const RANGES = ["7", "30", "90", "365"];
const CHOICES = Object.entries(GROUPINGS).map(([value, label]) => ({ value: value as keyof typeof GROUPINGS, label }));

/** What runs took and cost. `?range=` counts days back from today, unless `?since=` or `?until=` is given. */
export function UsagePage() {
  const search = useSearch({ from: "/app/usage" });
  const navigate = useNavigate();
  const show = (change: typeof search) =>
    navigate({ to: "/usage", search: { ...search, ...change }, replace: true, resetScroll: false });
  const { template, until } = search;
  const by = CHOICES.find(({ value }) => value === search.by)?.value ?? "template";
  const isCustom = Boolean(search.since ?? until) || search.range === "custom";
  const range = RANGES.find((days) => days === search.range) ?? "30";
  const since = isCustom ? search.since : dayOf(Date.now() - (Number(range) - 1) * DAY_MS);
  const query = useQuery(
    useTRPC().usage.get.queryOptions({ since, until, template }, { placeholderData: keepPreviousData }),
  );
  const usage = query.data;

  const chooseRange = (to: string) =>
    show(
      to === "custom"
        ? { range: to, since, until: dayOf(Date.now()) }
        : { range: to, since: undefined, until: undefined },
    );
  const given = Object.entries({ by, since, until, template }).flatMap(([key, value]) => (value ? [[key, value]] : []));
  return (
    <Page title="Usage" lead="GPU time, what it cost, and what the cache saved.">
      <RunSections />
      <div className="mb-4 flex flex-wrap gap-2">
        <TemplateFilter
          className="flex-1 sm:w-44 sm:flex-none"
          template={template}
          onChange={(to) => show({ template: to })}
        />
        <Select
          aria-label="Days"
          className="flex-1 sm:w-40 sm:flex-none"
          value={isCustom ? "custom" : range}
          onChange={({ target }) => chooseRange(target.value)}
        >
          {RANGES.map((days) => (
            <option key={days} value={days}>
              Last {days} days
            </option>
          ))}
          <option value="custom">Choose days</option>
        </Select>
        {isCustom && (
          <div className="flex gap-2 max-sm:w-full sm:ml-2">
            <DayField label="From" day={since} onChange={(day) => show({ range: "custom", since: day })} />
            <DayField label="to" day={until} onChange={(day) => show({ range: "custom", until: day })} />
          </div>
        )}
      </div>
      {query.isPending && <Skeleton className="h-88" />}
      {!usage && query.error && <ErrorState error={query.error} onRetry={query.refetch} />}
      {usage?.total.runs === 0 && (
        <EmptyState icon={ChartColumn} title="No run ended in these days">
          Each run’s GPU time is counted here, and its cost too once its backend has a price per hour.
        </EmptyState>
      )}
      {usage && usage.total.runs > 0 && (
        <>
          <div className="card overflow-hidden">
            <UsageTotals usage={usage} />
            <DayChart usage={usage} />
          </div>
          <div className="mt-8 mb-3 flex items-center justify-between gap-2">
            <Segmented label="Split by" value={by} choices={CHOICES} onChange={(to) => show({ by: to })} />
            <a
              href={`/v1/usage.csv?${new URLSearchParams(given)}`}
              download
              className={buttonClass({ variant: "ghost" })}
            >
              <Download size={15} /> <span className="max-sm:sr-only">Download CSV</span>
            </a>
          </div>
          <UsageTable usage={usage} by={by} template={template} />
        </>
      )}
      <RetentionCard />
    </Page>
  );
}
