import type { Target } from "@gesso/graph-core";
import type { Param } from "@gesso/templates";
import { addTarget, findCandidates, isSettable, removeTarget, targetKey } from "@gesso/templates/edit";
import { Plus, X } from "lucide-react";
import { useState } from "react";
import { Button, IconButton } from "../../design/Button.tsx";
import { FieldError } from "../../design/Field.tsx";
import { usePlaces } from "../check/meaning.ts";
import { useEditor } from "../store/use-editor.ts";
import { useAttempt } from "./use-attempt.ts";

const MOST_SHOWN = 30;

/** The inputs that a parameter sets, and a search for another. */
export function TargetsField({ param }: { param: Param }) {
  const [editor, places] = [useEditor(), usePlaces()];
  const { error, attempt } = useAttempt();
  const { name, targets } = param;
  const isLost = !targets.some((target) => isSettable(places, target));
  const find = () => findCandidates(editor.state.template, param, editor.state.catalog);
  const [candidates, setCandidates] = useState(() => (isLost ? find() : undefined));
  const [search, setSearch] = useState("");
  const describe = ({ node, input }: Target) => `${places.label(node)} · ${input}`;
  const words = search.toLowerCase().split(/\s+/);
  const found = candidates?.filter((target) => words.every((word) => describe(target).toLowerCase().includes(word)));
  const add = (target: Target) => {
    if (
      attempt(`Point ${name} at ${target.input}`, (template, catalog) => addTarget(template, { name, target }, catalog))
    )
      setCandidates(undefined);
  };
  return (
    <fieldset className="col-span-6">
      <legend className="mb-1 font-medium">Sets</legend>
      <ul>
        {targets.map((target) => (
          <li key={targetKey(target)} className="flex min-h-6 items-center justify-between gap-1">
            {places.locate(target.node) ? (
              <button type="button" className="link truncate" onClick={() => editor.reveal(target.node)}>
                {describe(target)}
              </button>
            ) : (
              <span className="truncate text-bad">{target.input} of a deleted node</span>
            )}
            {targets.length > 1 && (
              <IconButton
                label={`Stop setting ${describe(target)}`}
                icon={X}
                className="size-6!"
                onClick={() => attempt(`Change ${name}`, (template) => removeTarget(template, { name, target }))}
              />
            )}
          </li>
        ))}
      </ul>
      <Button
        size="sm"
        variant="ghost"
        icon={found ? X : Plus}
        aria-expanded={found !== undefined}
        className="-ml-2"
        onClick={() => setCandidates(found ? undefined : find())}
      >
        {isLost ? "Point at another input" : "Set another input too"}
      </Button>
      {found && (
        <div ref={bringIntoView} className="mt-1 scroll-mb-3 rounded-md border border-edge bg-raised">
          <input
            type="search"
            aria-label="Find an input"
            placeholder="Find an input"
            className="w-full rounded-t-md border-b px-2.5 py-1.5 -outline-offset-1 placeholder:text-faint"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <ul aria-label="Inputs that fit" className="max-h-36 overflow-y-auto p-1">
            {found.slice(0, MOST_SHOWN).map((target) => (
              <li key={targetKey(target)}>
                <button
                  type="button"
                  className="block w-full truncate rounded-sm px-1.5 py-1 text-left -outline-offset-2 hover:bg-accent/12"
                  onClick={() => add(target)}
                >
                  {describe(target)}
                </button>
              </li>
            ))}
            {found.length === 0 && <li className="px-1.5 py-1 text-faint">No free input fits.</li>}
            {found.length > MOST_SHOWN && (
              <li className="px-1.5 py-1 text-faint">Type to find {found.length - MOST_SHOWN} more.</li>
            )}
          </ul>
        </div>
      )}
      {error && <FieldError id="targets-refusal">{error}</FieldError>}
    </fieldset>
  );
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}
