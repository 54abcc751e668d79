import { type Json, sameJson } from "@gesso/graph-core";
import { type Inputs, type Param, takesFile } from "@gesso/templates";
import { Places, paramAt, readWidget } from "@gesso/templates/edit";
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
  editor.store.subscribe(({ template, catalog, entered }, old) => {
    const { edits } = store.getState();
    if (edits.size === 0 || (template === old.template && entered === old.entered)) return;
    const [before, after] = [new Places(old.template.graph, catalog), new Places(template.graph, catalog)];
    const touched = entered && entered !== old.entered ? paramAt(template, entered, catalog) : undefined;
    const kept = template.params.flatMap((param) => {
      const was = old.template.params.find(({ name, targets }) => name === param.name || targets === param.targets);
      const value = was && was.default === param.default && was.type === param.type ? edits.get(was.name) : undefined;
      if (!was || value === undefined || param === touched) return [];
      const [earlier, now] = [heldBy(before, was), heldBy(after, param)];
      return earlier === undefined || now === undefined || sameJson(earlier, now) ? [[param.name, value] as const] : [];
    });
    if (template.params !== old.template.params || kept.length < edits.size)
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

/** What a parameter's widget holds. */
export function heldBy(places: Places, { targets }: Param): Json | undefined {
  return targets.map((target) => readWidget(places, target)).find(Boolean)?.sent;
}

/** The parameters for which a run takes the form's value, and not what the canvas shows. */
export function overridden(params: Param[], edits: Edits, places: Places): Param[] {
  const onCanvas = (param: Param) => {
    if (takesFile(param)) return "";
    return param.type === "seed" && param.default === undefined ? null : String(param.default ?? heldBy(places, param));
  };
  return params.filter((param) => edits.has(param.name) && edits.get(param.name) !== onCanvas(param));
}
