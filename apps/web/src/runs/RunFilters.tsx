import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { Pin, SlidersHorizontal, X } from "lucide-react";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import { DayField } from "../design/DayField.tsx";
import { SearchBox } from "../design/SearchBox.tsx";
import { Select } from "../design/Select.tsx";
import { TemplateFilter } from "../registry/TemplateFilter.tsx";
import { useTRPC } from "../shell/api.ts";
import { STATUSES } from "./RunBadges.tsx";

/** What the page's address asks for. Its dates are days in the browser's zone. */
export type RunFilter = Partial<
  Record<"template" | "status" | "caller" | "backend" | "text" | "since" | "until" | "pinned", string>
>;

const CHOICE = "flex-1 basis-32 xl:max-w-40";

/** The controls that narrow the history. On a phone, all but the search fold away. */
export function RunFilters({ filter, onChange }: { filter: RunFilter; onChange: (filter: RunFilter) => void }) {
  const callers = useQuery(useTRPC().usage.callers.queryOptions()).data ?? [];
  const [isOpen, setOpen] = useState(false);
  const set = (key: keyof RunFilter, value?: string) => onChange({ ...filter, [key]: value || undefined });
  const { text, caller, backend } = filter;
  const count = Object.values({ ...filter, text: undefined }).filter(Boolean).length;
  return (
    <div className="mb-6 flex flex-wrap gap-2">
      <div className="flex min-w-0 gap-2 max-sm:w-full">
        <SearchBox label="Search prompts and inputs" value={text ?? ""} onChange={(to) => set("text", to)} />
        <Button icon={SlidersHorizontal} aria-expanded={isOpen} className="sm:hidden" onClick={() => setOpen(!isOpen)}>
          Filters{count > 0 && <span className="text-accent tabular-nums">{count}</span>}
        </Button>
      </div>
      <div className={clsx("contents", !isOpen && "max-sm:hidden")}>
        <TemplateFilter className={CHOICE} template={filter.template} onChange={(to) => set("template", to)} />
        <Select
          aria-label="Status"
          className={CHOICE}
          value={filter.status ?? ""}
          onChange={({ target }) => set("status", target.value)}
        >
          <option value="">Any status</option>
          {Object.entries(STATUSES).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
        <Select
          aria-label="Started by"
          className={CHOICE}
          value={caller ?? ""}
          onChange={({ target }) => set("caller", target.value)}
        >
          <option value="">Anyone</option>
          {caller && !callers.some(({ id }) => id === caller) && <option>{caller}</option>}
          {callers.map(({ id, name, isApp }) => (
            <option key={id} value={id}>
              {isApp ? `${name} (app)` : name}
            </option>
          ))}
        </Select>
        <Button
          icon={Pin}
          aria-pressed={Boolean(filter.pinned)}
          className="aria-pressed:border-accent aria-pressed:bg-accent/10 aria-pressed:text-accent"
          onClick={() => set("pinned", filter.pinned ? undefined : "true")}
        >
          Pinned
        </Button>
        {backend && (
          <Button aria-label={`Stop filtering by the backend ${backend}`} onClick={() => set("backend")}>
            <span className="max-w-40 truncate">On {backend}</span>
            <X size={14} className="text-faint" />
          </Button>
        )}
        <div className="flex gap-2 max-sm:w-full xl:ml-auto">
          <DayField label="From" day={filter.since} onChange={(day) => set("since", day)} />
          <DayField label="to" day={filter.until} onChange={(day) => set("until", day)} />
        </div>
      </div>
    </div>
  );
}
