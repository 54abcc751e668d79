import { type InputSpec, WorkflowError } from "@gesso/graph-core";
import * as edit from "@gesso/templates/edit";
import type { Editor } from "../store/editor.ts";

const PLAIN = new Set(["INT", "FLOAT", "STRING", "BOOLEAN", "COMBO", "COLOR"]);

/** Whether a parameter could set an input. One whose choice brings other inputs with it cannot be set alone. */
export function canExpose(spec: InputSpec): boolean {
  if (!spec.widget || spec.branches || spec.formats || spec.multiselect) return false;
  return PLAIN.has(spec.widgetType ?? spec.type) || PLAIN.has(spec.type);
}

/** Makes a widget of the open canvas a parameter, unless it is one, and shows that parameter in the side panel. */
export function exposeWidget(editor: Editor, node: string, input: string): void {
  const { catalog, path } = editor.state;
  const widget = { path, node, input };
  const find = () => edit.paramAt(editor.state.template, widget, catalog);
  try {
    if (!find()) editor.change(`Expose ${input}`, (template) => edit.exposeWidget(template, widget, catalog));
    editor.show({ panel: { tab: "parameters", item: find()?.name } });
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error;
    editor.notify("error", error.message);
  }
}

/** Makes a widget of the open canvas fixed again, and says what goes with its parameter. */
export function unexposeWidget(editor: Editor, node: string, input: string): void {
  const { template, catalog, path } = editor.state;
  const widget = { path, node, input };
  const name = edit.paramAt(template, widget, catalog)?.name;
  if (name === undefined) return;
  editor.change(`Stop exposing ${input}`, () => edit.unexposeWidget(template, widget, catalog));
  if (!editor.state.template.params.some((param) => param.name === name)) sayRemoved(editor, name, template);
}

/** Removes a parameter, and says what goes with it. */
export function removeParam(editor: Editor, name: string): void {
  const { template } = editor.state;
  editor.change(`Remove ${name}`, () => edit.removeParam(template, name));
  sayRemoved(editor, name, template);
}

function sayRemoved(editor: Editor, name: string, before: Editor["state"]["template"]): void {
  const after = editor.state.template;
  const undo = { label: "Undo", run: () => editor.state.template === after && editor.undo() };
  editor.notify("info", `The parameter ${name} is removed. ${edit.describeUses(before, name)}`, undo);
}
