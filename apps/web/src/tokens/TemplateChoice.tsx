import { useState } from "react";
import { FieldError } from "../design/Field.tsx";
import { useTemplateIds } from "../registry/use-template-ids.ts";
import { readFailure } from "../shell/read-failure.ts";

const FILTER_ABOVE = 6;

/** Every template, each with a tick. */
export function TemplateChoice({ chosen, onChange }: { chosen: string[]; onChange: (ids: string[]) => void }) {
  const { ids, error } = useTemplateIds();
  const [text, setText] = useState("");
  if (error) return <FieldError id="templates-failure">{readFailure(error).message}</FieldError>;
  const shown = ids.filter((id) => id.includes(text.trim().toLowerCase()));
  return (
    <div className="mt-2 space-y-2">
      {ids.length > FILTER_ABOVE && (
        <input
          type="search"
          aria-label="Filter the templates"
          placeholder="Filter"
          className="control"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
      <div className="max-h-40 min-h-9 overflow-y-auto rounded-lg border p-1">
        {shown.map((id) => (
          <label key={id} className="flex cursor-pointer items-center gap-2 rounded-md px-2 py-1.5 hover:bg-wash">
            <input
              type="checkbox"
              className="size-4 flex-none"
              checked={chosen.includes(id)}
              onChange={({ target }) => onChange(target.checked ? [...chosen, id] : chosen.filter((it) => it !== id))}
            />
            <code className="truncate text-xs">{id}</code>
          </label>
        ))}
        {text && shown.length === 0 && <p className="px-2 py-1 text-faint">No template matches.</p>}
      </div>
    </div>
  );
}
