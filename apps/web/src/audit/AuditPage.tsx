import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { useNavigate, useSearch } from "@tanstack/react-router";
import { ChevronDown, Download, FileJson, ScrollText, SearchX, Sheet } from "lucide-react";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Menu, MenuItem } from "../design/Menu.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { SettingsSection } from "../settings/SettingsSection.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { inDay } from "../shell/in-day.ts";
import { BY_CURSOR, ShowMore } from "../shell/ShowMore.tsx";
import { AuditFilters, type Filter } from "./AuditFilters.tsx";
import { AuditRow } from "./AuditRow.tsx";

/** Who did what, newest first, by day. */
export function AuditPage() {
  const filter: Filter = useSearch({ from: "/app/settings/audit" });
  const navigate = useNavigate();
  // A date field holds a half-typed date itself, so clearing it takes a new one.
  const [clears, setClears] = useState(0);
  const show = (search: Filter) => navigate({ to: "/settings/audit", search, replace: true, resetScroll: false });
  const asked = { ...filter, since: inDay(filter.since, "00:00:00"), until: inDay(filter.until, "23:59:59.999") };
  const list = useInfiniteQuery(
    useTRPC().audit.list.infiniteQueryOptions(asked, { ...BY_CURSOR, placeholderData: keepPreviousData }),
  );
  const entries = list.data?.pages.flatMap((page) => page.items);
  const given = Object.entries(asked).flatMap(([key, value]) => (value ? [[key, value]] : []));

  const save = (format: string) => {
    // A link streams to disk, where a fetch would hold the whole log in memory.
    const href = `/v1/audit?${new URLSearchParams([...given, ["format", format]])}`;
    Object.assign(document.createElement("a"), { href, download: "" }).click();
  };
  const hint = given.length > 0 ? "Every entry that matches" : "The whole log";
  const exportMenu = (
    <Menu
      trigger={
        <Button icon={Download}>
          Export <ChevronDown size={14} className="text-faint" />
        </Button>
      }
    >
      <MenuItem icon={Sheet} hint={hint} onSelect={() => save("csv")}>
        CSV
      </MenuItem>
      <MenuItem icon={FileJson} hint={hint} onSelect={() => save("jsonl")}>
        JSON lines
      </MenuItem>
    </Menu>
  );
  const clear = <Button onClick={() => show({}).then(() => setClears(clears + 1))}>Clear the filters</Button>;
  return (
    <SettingsSection title="Audit log" lead="Who did what. Entries are never changed or removed." tools={exportMenu}>
      <AuditFilters key={clears} filter={filter} onChange={show} />
      {list.isPending && <Skeleton className="h-64" />}
      {!entries && list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
      {entries?.length === 0 &&
        (given.length > 0 ? (
          <EmptyState icon={SearchX} title="No entry matches" action={clear}>
            Try fewer filters, or a longer span of days.
          </EmptyState>
        ) : (
          <EmptyState icon={ScrollText} title="Nothing has happened yet">
            Sign-ins, approvals, label moves and changes to people, rules and tokens gather here.
          </EmptyState>
        ))}
      {[...byDay(entries ?? [])].map(([day, ofDay]) => (
        <section key={day} className="mb-5">
          <h2 className="mb-2 font-medium text-faint text-xs">{day}</h2>
          <ul className="card divide-y overflow-hidden">
            {ofDay.map((entry) => (
              <AuditRow key={entry.id} entry={entry} />
            ))}
          </ul>
        </section>
      ))}
      <ShowMore pages={list} />
    </SettingsSection>
  );
}

function byDay<Entry extends { at: string }>(entries: Entry[]): Map<string, Entry[]> {
  const days = new Map<string, Entry[]>();
  for (const entry of entries) {
    const day = new Date(entry.at).toLocaleDateString(undefined, { dateStyle: "full" });
    if (!days.get(day)?.push(entry)) days.set(day, [entry]);
  }
  return days;
}
