import type { Target } from "@gesso/graph-core";
import { applyEdit, type Edit, type EditContext, type Selection } from "@gesso/graph-core/edit";
import type { Param } from "../params/param.ts";
import type { Template } from "../template.ts";
import { changeParam } from "./change-param.ts";
import { paramAt } from "./expose-widget.ts";
import { followOutputs } from "./follow-outputs.ts";
import { followTargets } from "./follow-targets.ts";
import { followWidgets } from "./follow-widgets.ts";
import { type Place, Places } from "./places.ts";
import { readWidget } from "./read-widget.ts";

/** A template after an edit. */
export interface EditedTemplate {
  template: Template;
  added?: Selection;
  /** What the edit broke for those who use the template, a sentence each. */
  broke: string[];
}

const LAYOUT_ONLY = new Set<Edit["type"]>([
  "move",
  "resize",
  "resizeGroup",
  "rename",
  "renameGroup",
  "color",
  "collapse",
  "group",
  "tidy",
]);

/** Edits a template's graph, and keeps its parameters and outputs in step. A refusal throws `WorkflowError`. */
export function editTemplate(template: Template, edit: Edit, context: EditContext): EditedTemplate {
  // Step by step, so that a node which takes a deleted one's id is not mistaken for it.
  if (edit.type === "batch" && includes(edit, ["delete"]) && includes(edit, ["add", "insert", "duplicate"])) {
    return edit.edits.reduce<EditedTemplate>(
      (sofar, step) => {
        const next = editTemplate(sofar.template, step, context);
        return { template: next.template, added: next.added ?? sofar.added, broke: [...sofar.broke, ...next.broke] };
      },
      { template, broke: [] },
    );
  }
  return follow(edit.type === "control" ? withSeedAs(template, edit, context) : template, edit, context);
}

/** A file's seed parameter may disagree with its widget's control, so it is settled even if the control stays as it is. */
function withSeedAs(
  template: Template,
  edit: Extract<Edit, { type: "control" }>,
  { path, catalog }: EditContext,
): Template {
  const param = paramAt(template, { path, node: edit.node, input: edit.input }, catalog);
  const isFixed = edit.control === "fixed";
  if (param?.type !== "seed" || isFixed === (param.default !== undefined)) return template;
  const places = new Places(template.graph, catalog);
  const held = param.targets.map((target) => readWidget(places, target)).find(Boolean)?.value;
  return changeParam(template, { name: param.name, default: isFixed ? String(held) : undefined }, catalog);
}

function follow(template: Template, edit: Edit, context: EditContext): EditedTemplate {
  const edited = applyEdit(template.graph, edit, context);
  const { graph, added } = edited;
  if (graph === template.graph) return { template, added, broke: [] };
  if (LAYOUT_ONLY.has(edit.type)) return { template: { ...template, graph }, added, broke: [] };

  const { catalog, path } = context;
  const shift = { edited, before: new Places(template.graph, catalog), after: new Places(graph, catalog) };
  const isValueOnly = edit.type === "set" || edit.type === "control";
  const only = isValueOnly
    ? paramsNear(template, { path, node: edit.node, input: edit.input }, shift.before)
    : undefined;
  const targets = followTargets(template, shift, only);
  const outputs = isValueOnly ? { outputs: template.outputs, broke: [] } : followOutputs(template.outputs, shift);
  const followed = { ...template, graph, params: targets.params, outputs: outputs.outputs };
  return {
    template: followWidgets(followed, { was: targets.was, catalog }),
    added,
    broke: [...targets.broke, ...outputs.broke],
  };
}

function includes(edit: Edit, types: Edit["type"][]): boolean {
  return edit.type === "batch" ? edit.edits.some((step) => includes(step, types)) : types.includes(edit.type);
}

/**
 * The parameters that a widget's value may reach, so that a keystroke does not read them all. Nodes go by their own
 * id, which is the same in each instance of a subgraph.
 */
function paramsNear({ params }: Template, widget: Place, places: Places): Set<Param> {
  const ownId = ({ node }: Target) => node.slice(node.lastIndexOf(":") + 1);
  const near = (reached: Target[]) => {
    const ids = new Set(reached.map(ownId));
    return params.filter(({ targets }) => targets.some((target) => ids.has(ownId(target))));
  };
  return new Set(near(near([widget, ...places.fedBy(widget)]).flatMap(({ targets }) => targets)));
}
