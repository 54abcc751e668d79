import { useQuery } from "@tanstack/react-query";
import { SlidersHorizontal, Star } from "lucide-react";
import { useState } from "react";
import { Button } from "../design/Button.tsx";
import { DayField } from "../design/DayField.tsx";
import { SearchBox } from "../design/SearchBox.tsx";
import { Select } from "../design/Select.tsx";
import { TemplateFilter } from "../registry/TemplateFilter.tsx";
import { PRESSED } from "../runs/pressed.ts";
import { useTRPC } from "../shell/api.ts";
import type { LibraryFilter } from "./library-search.ts";

interface LibraryFiltersProps {
  filter: LibraryFilter;
  onChange: (filter: LibraryFilter) => void;
}

type Options = [value: string, label: string][];

const named = (values: string[] = [], name = (value: string) => value): Options =>
  values.map((each) => [each, name(each)]);
const onlyOrNot = (what: string): Options => [
  ["false", `No ${what}`],
  ["true", `Only ${what}`],
];

/** The controls that narrow the library. All but words and stars fold away, unless one is in use. */
export function LibraryFilters({ filter, onChange }: LibraryFiltersProps) {
  const count = Object.values({ ...filter, text: undefined, starred: undefined }).filter(Boolean).length;
  const [wantsOpen, setOpen] = useState<boolean>();
  const isOpen = wantsOpen ?? count > 0;
  return (
    <div className="mb-6 space-y-2">
      <div className="flex flex-wrap gap-2">
        <SearchBox
          label="Search prompts and tags"
          value={filter.text ?? ""}
          onChange={(text) => onChange({ ...filter, text: text || undefined })}
        />
        <Button
          icon={Star}
          aria-pressed={filter.starred === "true"}
          className={PRESSED}
          onClick={() => onChange({ ...filter, starred: filter.starred === "true" ? undefined : "true" })}
        >
          Starred
        </Button>
        <Button icon={SlidersHorizontal} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Filters{count > 0 && <span className="text-accent tabular-nums">{count}</span>}
        </Button>
      </div>
      {isOpen && (
        <Choices
          filter={filter}
          onChange={(changed) => {
            setOpen(true);
            onChange(changed);
          }}
        />
      )}
    </div>
  );
}

function Choices({ filter, onChange }: LibraryFiltersProps) {
  const trpc = useTRPC();
  const facets = useQuery(trpc.library.facets.queryOptions({ template: filter.template })).data;
  const tags = useQuery(trpc.library.tags.queryOptions()).data;
  const callers = useQuery(trpc.usage.callers.queryOptions()).data ?? [];
  const set = (key: keyof LibraryFilter, value?: string) => onChange({ ...filter, [key]: value || undefined });
  const choices: [keyof LibraryFilter, label: string, any: string, Options][] = [
    ["tag", "Tag", "Any tag", named(tags)],
    ["preset", "Preset", "Any preset", named(facets?.presets)],
    ["model", "Model", "Any model", named(facets?.models)],
    ["type", "Asset type", "Any asset type", named(facets?.types)],
    ["size", "Size", "Any size", named(facets?.sizes, (size) => size.replace("x", " × "))],
    ["format", "Format", "Any format", named(facets?.formats, (type) => type.replace(/^image\//, "").toUpperCase())],
    ["caller", "Made by", "Anyone", callers.map(({ id, name, isApp }) => [id, isApp ? `${name} (app)` : name])],
    ["rejected", "Rejected assets", "With rejected", onlyOrNot("rejected")],
    ["placeholder", "Placeholders", "With placeholders", onlyOrNot("placeholders")],
  ];
  return (
    <div className="grid grid-cols-2 gap-2 sm:grid-cols-4 lg:grid-cols-6">
      <TemplateFilter className="" template={filter.template} onChange={(to) => set("template", to)} />
      {choices.map(([key, label, any, options]) => (
        <Select
          key={key}
          aria-label={label}
          value={filter[key] ?? ""}
          onChange={({ target }) => set(key, target.value)}
        >
          <option value="">{any}</option>
          {filter[key] && !options.some(([value]) => value === filter[key]) && <option>{filter[key]}</option>}
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </Select>
      ))}
      <div className="col-span-2 flex gap-2 *:flex-1">
        <DayField label="From" day={filter.since} onChange={(day) => set("since", day)} />
        <DayField label="to" day={filter.until} onChange={(day) => set("until", day)} />
      </div>
    </div>
  );
}
