import { getOwn, WorkflowError } from "@gesso/graph-core";
import { checkValue, type Inputs, type Param, type Sample, takesFile } from "@gesso/templates";
import { readWidget } from "@gesso/templates/edit";
import { fieldValue } from "../../generate/form-values.ts";
import { meaningOf } from "../check/meaning.ts";
import { lastValue } from "../run/drawn-seeds.ts";
import { trialOf } from "../run/trial.ts";
import type { Editor } from "../store/editor.ts";
import { formOf, readEdits } from "./form.ts";

/** The form's values that differ from the defaults, less its random seeds. A bad field throws `WorkflowError`. */
export function changedValues(editor: Editor): Inputs {
  const { edits } = formOf(editor).getState();
  const { params } = editor.state.template;
  const { inputs, errors } = readEdits(
    params.filter(({ name }) => edits.get(name) !== null),
    edits,
  );
  for (const [name, why] of errors) throw new WorkflowError("bad_param", `Correct ${name} in the form first. ${why}`);
  const defaultOf = (name: string) => params.find((param) => param.name === name)?.default;
  return Object.fromEntries(Object.entries(inputs).filter(([name, value]) => value !== defaultOf(name)));
}

/**
 * The form's values as a sample's, which leave nothing to chance: a random seed is the latest run's, and what is
 * still lacking is the widget's value, or its file from `files`. A refusal throws `WorkflowError`.
 */
export function sampleInputs(editor: Editor, files: Inputs): Sample["inputs"] {
  const changed = changedValues(editor);
  const { edits } = formOf(editor).getState();
  const { places } = meaningOf(editor).getState();
  const { shown } = trialOf(editor).getState();
  const isOpen = (param: Param) =>
    !Object.hasOwn(changed, param.name) && (param.default === undefined || param.type === "seed");
  const settled = editor.state.template.params.filter(isOpen).map((param) => {
    const held = param.targets.map((target) => readWidget(places, target)?.sent);
    const isRandom = fieldValue(param, edits) === null;
    for (const candidate of takesFile(param)
      ? [getOwn(files, param.name)]
      : [isRandom ? shown && lastValue(shown, param) : param.default, ...held, param.min]) {
      const checked = checkValue(param, candidate);
      if ("value" in checked) return [param.name, checked.value] as const;
    }
    throw new WorkflowError("bad_param", `Give ${param.name} a value in the form first.`);
  });
  return { ...changed, ...Object.fromEntries(settled) };
}
