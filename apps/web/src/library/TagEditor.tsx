import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { Plus, X } from "lucide-react";
import { useId, useRef, useState } from "react";
import { useMe } from "../access/use-me.ts";
import { FieldError } from "../design/Field.tsx";
import { useTRPC } from "../shell/api.ts";
import { type AssetKey, useMarking, useMarks } from "./use-marks.ts";

const CHIP = "flex h-6 max-w-full items-center gap-1 rounded-full px-2 text-xs";
const SUGGESTED = 6;

/** An asset's tags, each a link to the others that have it. An author can add and remove them. */
export function TagEditor({ asset }: { asset: AssetKey }) {
  const { tags } = useMarks(asset);
  const { tag: retag, error } = useMarking(asset);
  const mayEdit = useMe().can("author");
  const known = useQuery(useTRPC().library.tags.queryOptions(undefined, { enabled: mayEdit })).data ?? [];
  const [typed, setTyped] = useState("");
  const input = useRef<HTMLInputElement>(null);
  const errorId = useId();
  const offered = known.filter((tag) => !tags.includes(tag) && tag.includes(typed.trim().toLowerCase()));
  const change = (asked: Parameters<typeof retag>[0]) => {
    input.current?.focus();
    if (asked.add) setTyped("");
    retag(asked).catch(() => setTyped((now) => now || typed));
  };

  return (
    <div className="space-y-2">
      {tags.length === 0 && !mayEdit && <p className="text-faint">None yet.</p>}
      <ul className="flex flex-wrap gap-1.5 empty:hidden">
        {tags.map((tag) => (
          <li key={tag} className={`${CHIP} bg-accent/10 font-medium text-accent`}>
            <Link to="/library" search={{ tag }} className="truncate hover:underline">
              {tag}
            </Link>
            {mayEdit && (
              <button
                type="button"
                aria-label={`Remove the tag ${tag}`}
                className="-mr-2 -ml-1 grid size-6 flex-none place-items-center rounded-full hover:bg-accent/15"
                onClick={() => change({ remove: [tag] })}
              >
                <X size={12} />
              </button>
            )}
          </li>
        ))}
      </ul>
      {mayEdit && (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            change({ add: typed.split(",").filter((tag) => tag.trim()) });
          }}
        >
          <input
            ref={input}
            aria-label="Add a tag"
            aria-describedby={error && errorId}
            placeholder="Add a tag, and press Enter"
            enterKeyHint="done"
            autoComplete="off"
            className="control"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          {error && <FieldError id={errorId}>{error}</FieldError>}
          <div className="mt-2 flex flex-wrap gap-1.5 empty:hidden">
            {offered.slice(0, SUGGESTED).map((tag) => (
              <button
                key={tag}
                type="button"
                aria-label={`Add the tag ${tag}`}
                className={`${CHIP} bg-wash text-soft hover:text-ink`}
                onClick={() => change({ add: [tag] })}
              >
                <Plus size={11} />
                <span className="truncate">{tag}</span>
              </button>
            ))}
          </div>
        </form>
      )}
    </div>
  );
}
