import type { Inputs, Template } from "@gesso/templates";
import { type LucideIcon, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { Button } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { FieldError } from "../../design/Field.tsx";
import { plural } from "../../design/format.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { FormPreview } from "./FormPreview.tsx";
import { fillForm, formOf } from "./form.ts";
import { ItemRow } from "./ItemRow.tsx";
import { NameField } from "./NameField.tsx";
import { SetValue } from "./SetValue.tsx";
import { useAttempt } from "./use-attempt.ts";
import { useHeldFiles } from "./use-held-files.ts";
import { useStableKeys } from "./use-stable-keys.ts";

interface ValueSetsProps {
  noun: "preset" | "sample";
  icon: LucideIcon;
  /** What they are for, shown while there are none. */
  about: string;
  sets: { name: string; preset?: string; style?: string; values: Inputs }[];
  /** The draft with the form's values under a name, which may be new. A refusal throws `WorkflowError`. */
  save: (template: Template, name: string, heldFiles: Inputs) => Template;
  remove: (template: Template, name: string) => Template;
  /** More fields for the one that is open. */
  children?: (name: string) => ReactNode;
}

/** Presets or samples: named sets of values, which are made from the form below them and loaded back into it. */
export function ValueSets({ noun, icon, about, sets, save, remove, children }: ValueSetsProps) {
  const editor = useEditor();
  const { error, attempt, setError } = useAttempt();
  const heldFiles = useHeldFiles();
  const list = useRef<HTMLUListElement>(null);
  const hasParams = useEditorState(({ template }) => template.params.length > 0);
  const keys = useStableKeys(sets.map(({ name }) => name));
  const tab = `${noun}s` as const;
  async function store(label: string, name: string): Promise<boolean> {
    const { edits } = formOf(editor).getState();
    const files = await heldFiles((param) => noun === "sample" && !edits.get(param.name)).catch((failure) =>
      setError(readFailure(failure).message),
    );
    return files ? attempt(label, (template) => save(template, name, files)) : false;
  }
  async function add(): Promise<void> {
    let count = sets.length + 1;
    while (sets.some(({ name }) => name === `Untitled ${count}`)) count++;
    const item = `Untitled ${count}`;
    if (!(await store(`Add a ${noun}`, item))) return;
    flushSync(() => editor.show({ panel: { tab, item } }));
    const field = list.current?.querySelector("input");
    field?.focus();
    field?.select();
  }
  return (
    <>
      <div className="min-h-0 flex-1 overflow-y-auto">
        {sets.length === 0 && !hasParams && (
          <EmptyState icon={icon} title={`No ${tab} yet`}>
            {about} Expose a widget first.
          </EmptyState>
        )}
        <ul ref={list} aria-label={noun === "preset" ? "Presets" : "Samples"}>
          {sets.map(({ name, preset, style, values }, at) => (
            <ItemRow
              key={keys[at]}
              tab={tab}
              name={name}
              aside={
                <span className="truncate text-faint text-xs">
                  {style ?? plural(Object.keys(values).length, "value")}
                </span>
              }
            >
              <NameField part={tab} name={name} />
              {children?.(name)}
              <dl className="col-span-6 grid grid-cols-[fit-content(45%)_1fr] gap-x-3 gap-y-1 empty:hidden">
                {[...(preset === undefined ? [] : [["(preset)", preset]]), ...Object.entries(values)].map(
                  ([param, value]) => (
                    <div key={param} className="contents">
                      <dt className="truncate text-faint">{param}</dt>
                      <SetValue name={String(param)} value={String(value)} />
                    </div>
                  ),
                )}
              </dl>
              <div className="col-span-6 flex gap-1.5">
                <Button
                  size="sm"
                  onClick={() => (noun === "preset" ? fillForm(editor, name) : fillForm(editor, preset, values))}
                >
                  Load into the form
                </Button>
                <Button size="sm" title="Take the form's values" onClick={() => store(`Update ${name}`, name)}>
                  Update
                </Button>
                <Button
                  size="sm"
                  icon={Trash2}
                  aria-label={`Remove ${name}`}
                  className="ml-auto"
                  onClick={() => attempt(`Remove ${name}`, (template) => remove(template, name))}
                />
              </div>
            </ItemRow>
          ))}
        </ul>
        {hasParams && (
          <div className="px-4 py-3">
            {sets.length === 0 && <p className="mb-3 text-soft">{about} Set the form below, then save it.</p>}
            <Button icon={Plus} onClick={add}>
              Save the form as a {noun}
            </Button>
            {error && <FieldError id={`${noun}-refusal`}>{error}</FieldError>}
          </div>
        )}
      </div>
      {hasParams && <FormPreview />}
    </>
  );
}

/** A list with an item in the place of the one of its name, or else last. */
export function withNamed<T extends { name: string }>(items: T[], item: T): T[] {
  const at = items.findIndex(({ name }) => name === item.name);
  return at < 0 ? [...items, item] : items.with(at, item);
}
