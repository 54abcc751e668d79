import { type Catalog, type Target, WorkflowError } from "@gesso/graph-core";
import { checkValue } from "../params/check-value.ts";
import { type Param, takesFile } from "../params/param.ts";
import type { Template } from "../template.ts";
import { targetKey } from "../wiring.ts";
import { typesFor } from "./change-param.ts";
import { flatIdOf, Places } from "./places.ts";
import { isSettable, type Reading, readWidget } from "./read-widget.ts";
import { setWidgets } from "./set-widgets.ts";

/** The free inputs that a parameter could set too, those named like it or its targets first. */
export function findCandidates(template: Template, param: Param, catalog: Catalog): Target[] {
  const places = new Places(template.graph, catalog);
  const taken = new Set(template.params.flatMap(({ targets }) => targets.map(targetKey)));
  const names = new Set([param.name, ...param.targets.map(({ input }) => input)]);
  const found = [...places.all()].flatMap((source) => {
    const shape = places.shapeAt(source);
    if (shape?.kind !== "node") return [];
    return shape.inputs
      .filter(({ widget, branches }) => widget && !branches)
      .map(({ name }) => ({ node: flatIdOf(source), input: name }))
      .filter((target) => !taken.has(targetKey(target)) && suits(param, readWidget(places, target)));
  });
  return found.toSorted((a, b) => Number(names.has(b.input)) - Number(names.has(a.input)));
}

function suits(param: Param, reading: Reading | undefined): boolean {
  if (!reading || typeof reading.value === "object" || !typesFor(reading).includes(param.type)) return false;
  const { options, model, min, max } = reading.spec;
  if (param.type !== "choice" || model) return true;
  const isInRange = (option: number | bigint) => option >= (min ?? option) && option <= (max ?? option);
  return (param.options ?? []).every((option) => {
    if (options?.length) return options.includes(option);
    return typeof option === typeof reading.value && (typeof option !== "number" || isInRange(option));
  });
}

/**
 * The template with a parameter that sets one more input, in place of any that it has lost. The widget takes the
 * parameter's value, and the limits narrow to what the widget takes. A refusal throws `WorkflowError`.
 */
export function addTarget(
  template: Template,
  { name, target }: { name: string; target: Target },
  catalog: Catalog,
): Template {
  const places = new Places(template.graph, catalog);
  const [old, reading] = [template.params.find((param) => param.name === name), readWidget(places, target)];
  const place = `${places.label(target.node)} · ${target.input}`;
  if (!old || !reading || !suits(old, reading))
    throw new WorkflowError("bad_param", `${place} does not take what ${name} holds.`);
  const taken = new Set(template.params.flatMap(({ targets }) => targets.map(targetKey)));
  const added = places.fedBy(reading.holder).filter((each) => readWidget(places, each));
  if (added.some((each) => taken.has(targetKey(each))))
    throw new WorkflowError("bad_param", `${place} is already set by a parameter.`);

  const live = old.targets.filter((each) => isSettable(places, each));
  const param = { ...old, targets: [...live, ...added] };
  if (["int", "float", "seed"].includes(param.type)) {
    const { min, max } = reading.spec;
    if (min !== undefined && min > (param.min ?? Number.NEGATIVE_INFINITY)) param.min = min;
    if (max !== undefined && max < (param.max ?? Number.POSITIVE_INFINITY)) param.max = max;
  }
  const fits = param.default === undefined ? undefined : checkValue(param, param.default);
  if (fits && "problem" in fits) throw new WorkflowError("bad_param", `For ${place}, the default ${fits.problem}.`);
  const lead = live[0] && readWidget(places, live[0]);
  const value = lead?.value ?? param.default ?? reading.value;
  const control =
    param.type === "seed" ? (lead?.control ?? (param.default === undefined ? "randomize" : "fixed")) : undefined;
  const writes = takesFile(param) && !lead ? [] : added.map((each) => ({ ...each, value, control }));
  // The widget is written while it is still free, so that the parameter does not follow it.
  const written = setWidgets(template, writes, catalog);
  return { ...written, params: written.params.map((each) => (each.name === name ? param : each)) };
}

/** The template with a parameter that no longer sets an input. Its last target stays. */
export function removeTarget(template: Template, { name, target }: { name: string; target: Target }): Template {
  const params = template.params.map((param) => {
    const targets = param.targets.filter((each) => targetKey(each) !== targetKey(target));
    return param.name === name && targets.length > 0 ? { ...param, targets } : param;
  });
  return { ...template, params };
}
