import { useQuery } from "@tanstack/react-query";
import type { ChangeEvent } from "react";
import { DayField } from "../design/DayField.tsx";
import { SearchBox } from "../design/SearchBox.tsx";
import { Select } from "../design/Select.tsx";
import { useTemplateIds } from "../registry/use-template-ids.ts";
import { useTRPC } from "../shell/api.ts";
import { KINDS } from "./kinds.ts";

/** What the page's address asks for. Its dates are days in the browser's zone. */
export type Filter = Partial<Record<"who" | "action" | "template" | "since" | "until" | "text", string>>;

/** The controls that narrow the audit log. */
export function AuditFilters({ filter, onChange }: { filter: Filter; onChange: (filter: Filter) => void }) {
  const actors = useQuery(useTRPC().audit.actors.queryOptions()).data ?? [];
  const { ids } = useTemplateIds();
  const set = (key: keyof Filter, value: string) => onChange({ ...filter, [key]: value || undefined });
  const onInput = (key: keyof Filter) => (event: ChangeEvent<{ value: string }>) => set(key, event.target.value);
  const choose = (key: keyof Filter, labels: { name: string; any: string }, known: [string, string][]) => {
    const value = filter[key] ?? "";
    const options = !value || known.some(([each]) => each === value) ? known : [[value, value], ...known];
    return (
      <Select aria-label={labels.name} className="flex-1 basis-32" value={value} onChange={onInput(key)}>
        <option value="">{labels.any}</option>
        {options.map(([each, label]) => (
          <option key={each} value={each}>
            {label}
          </option>
        ))}
      </Select>
    );
  };
  const day = (key: "since" | "until", label: string) => (
    <DayField label={label} day={filter[key]} onChange={(to) => set(key, to ?? "")} />
  );
  return (
    <div className="mb-5 space-y-2">
      <div className="flex flex-wrap gap-2">
        {choose(
          "who",
          { name: "Who", any: "Anyone" },
          actors.map(({ id, name }) => [id, name]),
        )}
        {choose(
          "action",
          { name: "Kind", any: "Any kind" },
          [...KINDS].map(([kind, { label }]) => [kind, label]),
        )}
        {choose(
          "template",
          { name: "Template", any: "Any template" },
          ids.map((id) => [id, id]),
        )}
      </div>
      <div className="flex flex-wrap justify-between gap-2">
        <SearchBox label="Search the log" value={filter.text ?? ""} onChange={(text) => set("text", text)} />
        <div className="flex gap-2 max-sm:w-full">
          {day("since", "From")}
          {day("until", "to")}
        </div>
      </div>
    </div>
  );
}
