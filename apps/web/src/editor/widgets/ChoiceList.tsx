import { type InputSpec, type Json, sameJson } from "@gesso/graph-core";
import { Command } from "cmdk";
import fuzzysort from "fuzzysort";
import { Check, Plus, Search } from "lucide-react";
import { useMemo, useState } from "react";
import { showValue } from "../../graph/view-node.ts";
import { useEditorState } from "../store/use-editor.ts";

interface ChoiceListProps {
  label: string;
  spec: InputSpec;
  held: Json[];
  onChoose: (option: Json) => void;
}

/** More rows than this are slow to draw and no help: typing narrows them. */
const MOST_ROWS = 200;
const ROW = "flex min-h-7 cursor-pointer items-center gap-2 rounded-md px-2 data-[selected=true]:bg-accent/12";

/** A widget's options, searched as you type. A file's name can be typed in too, since another backend may have it. */
export function ChoiceList({ label, spec, held, onChoose }: ChoiceListProps) {
  const backend = useEditorState((state) => state.backend);
  const [query, setQuery] = useState("");
  const all = useMemo(
    () => (spec.options ?? []).map((option, index) => ({ option, key: String(index), text: showValue(option) })),
    [spec],
  );
  const isHeld = (option: Json) => held.some((each) => sameJson(each, option));
  const [first] = useState(() => all.findIndex(({ option }) => isHeld(option)));
  const found = query ? fuzzysort.go(query, all, { key: "text", limit: MOST_ROWS + 1 }).map(({ obj }) => obj) : all;
  const from = query || first < MOST_ROWS ? 0 : first - MOST_ROWS / 2;
  const isOpen = spec.model || spec.upload || spec.remote || all.length === 0;
  const own = isOpen && !all.some(({ text }) => text === query.trim()) ? query.trim() : "";
  const [pointed, setPointed] = useState({ query, key: String(Math.max(first, 0)) });
  const keys = [...found.map(({ key }) => key), ...(own ? ["own"] : [])];
  const current = pointed.query === query && keys.includes(pointed.key) ? pointed.key : (keys[0] ?? "");
  const unlisted =
    backend?.catalog.listsFiles && !backend.isSandbox ? `${backend.name} lists none.` : "No backend lists any.";
  return (
    <Command
      label={label}
      shouldFilter={false}
      value={current}
      onValueChange={(key) => setPointed({ query, key })}
      loop
      className="flex min-h-0 flex-col"
    >
      <div className="flex items-center gap-2 border-b px-3">
        <Search size={14} className="text-faint" />
        <Command.Input
          value={query}
          onValueChange={setQuery}
          placeholder={isOpen ? "Search, or type a name" : "Search"}
          className="h-9 w-full outline-none placeholder:text-faint"
        />
      </div>
      <Command.List className="max-h-72 overflow-y-auto p-1">
        {found.slice(from, from + MOST_ROWS).map(({ option, key, text }) => (
          <Command.Item key={key} value={key} onSelect={() => onChoose(option)} className={ROW}>
            <span className="wrap-anywhere flex-1 py-1">{text}</span>
            {isHeld(option) && <Check size={14} aria-label="chosen" className="text-accent" />}
          </Command.Item>
        ))}
        {own && (
          <Command.Item value="own" onSelect={() => onChoose(own)} className={ROW}>
            <Plus size={14} className="text-faint" />
            <span className="wrap-anywhere py-1">Use “{own}”</span>
          </Command.Item>
        )}
      </Command.List>
      {found.length > MOST_ROWS && (
        <p className="border-t px-3 py-1.5 text-faint text-xs">There are more. Type to narrow them.</p>
      )}
      {found.length === 0 && !own && (
        <p className="px-3 pb-2.5 text-soft">{query ? "Nothing matches." : `${unlisted} Type a name.`}</p>
      )}
    </Command>
  );
}
