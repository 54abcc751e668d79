import { Search } from "lucide-react";
import { useEffect, useRef, useState } from "react";

interface SearchBoxProps {
  label: string;
  value: string;
  onChange: (text: string) => void;
}

/** A page's search field, which the slash key jumps to. */
export function SearchBox({ label, value, onChange }: SearchBoxProps) {
  const input = useRef<HTMLInputElement>(null);
  // `value` may follow a keystroke late, as a URL does, which would make the caret jump.
  const [typed, setTyped] = useState<string>();

  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const isTaken = event.target instanceof Element && event.target.closest("input, textarea, select, [role=dialog]");
      if (event.key !== "/" || isTaken) return;
      event.preventDefault();
      input.current?.focus();
    };
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, []);

  return (
    <search className="relative w-full sm:w-72">
      <Search size={15} className="pointer-events-none absolute top-1/2 left-2.5 -translate-y-1/2 text-faint" />
      <input
        ref={input}
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={200}
        className="control peer pl-8"
        value={typed ?? value}
        onBlur={() => setTyped(undefined)}
        // Enter may submit a form that empties the search.
        onKeyDown={({ key }) => key === "Enter" && setTyped(undefined)}
        onChange={({ target }) => {
          setTyped(target.value);
          onChange(target.value);
        }}
      />
      <kbd className="pointer-events-none absolute top-1.5 right-2 pointer-coarse:hidden rounded-sm border px-1.5 font-sans text-faint text-xs peer-not-placeholder-shown:hidden">
        /
      </kbd>
    </search>
  );
}
