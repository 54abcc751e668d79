import { type Inputs, type Param, takesFile } from "@gesso/templates";
import { useStore } from "zustand";
import { createStore } from "zustand/vanilla";
import { type Edits, editsFrom, type FieldValue, readForm } from "../../generate/form-values.ts";
import { randomSeed } from "../../generate/random-seed.ts";
import { perEditor } from "../check/per-editor.ts";
import type { Editor } from "../store/editor.ts";
import { useEditor } from "../store/use-editor.ts";

/** What has been typed into the preview form. It is tried in runs, and is no part of the draft. */
export interface Form {
  edits: Edits;
  errors: ReadonlyMap<string, string>;
  preset: string | undefined;
}

/** A form with every field at its default. */
export const UNTOUCHED: Form = { edits: new Map(), errors: new Map(), preset: undefined };

/** An editor's preview form. */
export const formOf = perEditor((editor) => {
  const store = createStore<Form>(() => UNTOUCHED);
  // The last word wins: a field gives way when its widget or its default is edited.
  editor.store.subscribe(({ template: { params } }, { template: old }) => {
    const { edits } = store.getState();
    if (params === old.params || edits.size === 0) return;
    const kept = params.flatMap((param) => {
      const was = old.params.find(({ name, targets }) => name === param.name || targets === param.targets);
      const value = was && was.default === param.default && was.type === param.type ? edits.get(was.name) : undefined;
      return value === undefined ? [] : [[param.name, value] as const];
    });
    store.setState({ edits: new Map(kept), errors: new Map() });
  });
  return store;
});

/** A part of the preview form. */
export function useForm<T>(pick: (form: Form) => T): T {
  return useStore(formOf(useEditor()), pick);
}

/** Sets a field of the preview form, or with no value puts it back to its default. */
export function editField(editor: Editor, name: string, value: FieldValue | undefined): void {
  const others = <T>(fields: ReadonlyMap<string, T>) => new Map([...fields].filter(([param]) => param !== name));
  formOf(editor).setState(({ edits, errors }) => ({
    edits: value === undefined ? others(edits) : others(edits).set(name, value),
    errors: others(errors),
  }));
}

/** Fills the preview form with a preset, and then with some values. */
export function fillForm(editor: Editor, preset: string | undefined, values: Inputs = {}): void {
  const ofPreset = editor.state.template.presets.find(({ name }) => name === preset)?.values;
  formOf(editor).setState({ ...UNTOUCHED, preset, edits: editsFrom({ ...ofPreset, ...values }) });
}

/** The values of the fields that were edited, with a seed drawn for each that was set to random. */
export function readEdits(params: Param[], edits: Edits) {
  const isGiven = (param: Param) => edits.has(param.name) && !(takesFile(param) && edits.get(param.name) === "");
  return readForm(params.filter(isGiven), edits, randomSeed);
}
