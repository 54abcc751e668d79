import { Plus, SearchX } from "lucide-react";
import { useId, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { SearchBox } from "../../design/SearchBox.tsx";
import { CoverTile } from "./CoverTile.tsx";
import { type Choice, modelLabel, slashed } from "./choices.ts";

interface CoverGalleryProps {
  /** What the choices are, as `models`. */
  noun: string;
  choices: Choice[];
  chosen: string[];
  /** How many may be chosen. */
  most: number;
  /** The backend lists no models, so a name that is typed will do. */
  takesAny?: boolean;
  onChange: (chosen: string[]) => void;
}

const PAGE = 24;

/** Models or presets to search and choose from. A backend may have hundreds, so they are drawn a page at a time. */
export function CoverGallery({ noun, choices, chosen, most, takesAny, onChange }: CoverGalleryProps) {
  const group = useId();
  const [search, setSearch] = useState("");
  const [count, setCount] = useState(PAGE);
  const [typed, setTyped] = useState(takesAny ? chosen.filter(Boolean) : []);
  const isNew = (name: string) => !choices.some((choice) => slashed(choice.name) === slashed(name));
  const all = [...typed.filter(isNew).map((name) => ({ name, label: modelLabel(name), note: name })), ...choices];
  const words = search.toLowerCase().split(/\s+/);
  const found = all.filter(({ label, note }) =>
    words.every((word) => `${label} ${note ?? ""}`.toLowerCase().includes(word)),
  );
  const others = (name: string) => chosen.filter((each) => slashed(each) !== slashed(name));
  const isChosen = (name: string) => others(name).length < chosen.length;
  const isFull = most > 1 && chosen.length >= most;
  const choose = (name: string) => onChange(most === 1 ? [name] : [...others(name), name]);
  const own = search.trim();
  const mayAdd = takesAny && own !== "" && isNew(own) && !isFull;
  function add(): void {
    setTyped([...new Set([own, ...typed])]);
    setSearch("");
    choose(own);
  }

  return (
    <>
      <form
        className="flex flex-none flex-wrap gap-2 px-5 pb-3 [&_kbd]:hidden"
        onSubmit={(event) => {
          // React passes the event on through the portal, to the form that opened the dialog.
          event.stopPropagation();
          event.preventDefault();
          if (mayAdd) add();
        }}
      >
        <SearchBox
          label={takesAny ? `Search ${noun}, or type a name` : `Search ${noun}`}
          value={search}
          onChange={setSearch}
        />
        {mayAdd && (
          <Button type="submit" icon={Plus}>
            <span className="max-w-56 truncate">Add “{own}”</span>
          </Button>
        )}
      </form>
      <div className="min-h-56 overflow-y-auto px-5 pt-2 pb-5">
        {found.length === 0 && (
          <EmptyState icon={SearchX} title={`No ${noun} match`}>
            {takesAny ? "Type a file’s name, and add it." : "Try fewer words."}
          </EmptyState>
        )}
        <fieldset aria-label={noun} className="grid grid-cols-3 gap-3 sm:grid-cols-4">
          {found.slice(0, count).map((choice) => (
            <CoverTile
              key={choice.name}
              choice={choice}
              name={group}
              type={most === 1 ? "radio" : "checkbox"}
              checked={isChosen(choice.name)}
              disabled={isFull && !isChosen(choice.name)}
              onChange={({ target }) => (target.checked ? choose(choice.name) : onChange(others(choice.name)))}
            />
          ))}
        </fieldset>
        {found.length > count && (
          <Button className="mx-auto mt-4 flex!" onClick={() => setCount(count + PAGE)}>
            Show more of {found.length}
          </Button>
        )}
      </div>
    </>
  );
}
