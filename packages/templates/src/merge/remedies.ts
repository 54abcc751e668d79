import type { Target } from "@gesso/graph-core";
import { getOwn } from "@gesso/graph-core";
import type { Side } from "@gesso/graph-core/compare";
import { brief } from "../brief.ts";
import type { Fault } from "../find-faults.ts";
import type { Inputs, Param } from "../params/param.ts";
import type { Template } from "../template.ts";
import { targetKey } from "../wiring.ts";
import { withParams } from "../with-params.ts";
import type { Stage } from "./stage.ts";

/** A merge under way. */
export interface Attempt {
  stage: Stage;
  template: Template;
}

/** One way to be rid of a fault. */
export interface Remedy extends Attempt {
  summary: string;
}

type Edit = [summary: string, template: Template];

/** The ways that leave the graph alone, in the order in which they are true to one side. Not each need work. */
export function remediesBy(side: Side, fault: Fault, { stage, template }: Attempt): Remedy[] {
  const own = stage.sides[side];
  const edits = fault.cause === "shared" ? yieldTarget(fault, own, template) : ownParts(fault, own, template);
  return edits.map(([summary, edited]) => ({ stage, template: edited, summary }));
}

/** The ways that take something out. The last always works. */
export function removals(fault: Fault, { stage, template }: Attempt): Remedy[] {
  const { part, name, param, target } = fault;
  const without = <T extends { name: string }>(list: T[]) => list.filter((item) => item.name !== name);
  const edits: Edit[] = [];
  if (part === "param") edits.push(withoutTarget(template, name, target));
  if (part === "output") edits.push([`no output ${name}`, { ...template, outputs: without(template.outputs) }]);
  if (part !== "param" && param !== undefined) {
    const exempt = template.policy?.exempt?.filter((each) => each !== param);
    const pruned =
      part === "policy" ? { ...template, policy: { ...template.policy, exempt } } : withEntry(template, fault, {});
    edits.push([`no ${part === "policy" ? "exemption" : "value"} for ${param}`, pruned]);
  }
  if (part === "sample") edits.push([`no sample "${name}"`, { ...template, samples: without(template.samples) }]);
  return edits.map(([summary, edited]) => ({ stage, template: edited, summary }));
}

/** A parameter that no longer sets a target. One that is left with none, or is given none, goes. */
export function withoutTarget(template: Template, name: string, target: Target | undefined): Edit {
  const param = template.params.find((each) => each.name === name);
  const targets = [...(param?.targets ?? [])];
  const at = target ? targets.findLastIndex((each) => targetKey(each) === targetKey(target)) : -1;
  targets.splice(at, 1);
  if (param && at >= 0 && targets.length > 0)
    return [`${name} sets only its other inputs`, withParam(template, name, { ...param, targets })];
  return [`no parameter ${name}`, withParam(template, name, undefined)];
}

/** A template with a parameter replaced, added or removed. */
export function withParam(template: Template, name: string, param: Param | undefined): Template {
  return withParams(template, replaced(template.params, name, param), [name]);
}

function yieldTarget({ name, rival = name, target }: Fault, own: Template, template: Template): Edit[] {
  const sets = (param: Param) => target && param.targets.some((each) => targetKey(each) === targetKey(target));
  const [keeper, loser] = own.params.find(sets)?.name === name ? [name, rival] : [rival, name];
  const [summary, edited] = withoutTarget(template, loser, target);
  return [[`${keeper} sets it, and ${summary}`, edited]];
}

/** A side agrees with itself, so one of its own parts will do: what it gives, or else the rule that refuses that. */
function ownParts(fault: Fault, own: Template, template: Template): Edit[] {
  const { cause, part, name, param } = fault;
  const named = <T extends { name: string }>(list: T[], wanted: string | undefined) =>
    list.find((item) => item.name === wanted);
  const sample = part === "sample" ? named(own.samples, name) : undefined;
  const values = part === "preset" ? named(own.presets, name)?.values : sample?.inputs;
  const isOwn =
    part === "policy"
      ? own.policy?.exempt?.includes(param ?? "")
      : (values ?? (part === "param" && named(own.params, name)));
  if (cause === "target" || !isOwn) return [];

  const edits: Edit[] = [];
  if (values && param !== undefined) {
    const value = getOwn(values, param);
    edits.push([
      value === undefined ? `no value for ${param}` : `${param} ${brief(value)}`,
      withEntry(template, fault, values),
    ]);
  }
  if (sample)
    edits.push([`its own sample "${name}"`, { ...template, samples: replaced(template.samples, name, sample) }]);
  const rule = named(own.params, param);
  if (rule) {
    const merged = named(template.params, param);
    const { name: _name, targets, label, help } = merged ?? rule;
    const { label: _label, help: _help, ...limits } = rule;
    const restored = { ...limits, targets, ...(label !== undefined && { label }), ...(help !== undefined && { help }) };
    edits.push([
      merged ? `its own parameter ${rule.name}, ${describeLimits(rule)}` : `keeps the parameter ${rule.name}`,
      withParam(template, rule.name, restored),
    ]);
  }
  const preset = named(own.presets, sample?.preset);
  if (preset)
    edits.push([
      `its own preset "${preset.name}"`,
      { ...template, presets: replaced(template.presets, preset.name, preset) },
    ]);
  if (cause === "policy") {
    const { policy: _policy, ...rest } = template;
    edits.push(["its own policy", { ...rest, ...(own.policy && { policy: own.policy }) }]);
  }
  return edits;
}

function describeLimits({ default: value, min, max, options }: Param): string {
  const limits = Object.entries({ min, max, options }).filter(([, limit]) => limit !== undefined);
  return `with ${[["default", value] as const, ...limits].map(([field, limit]) => `${field} ${brief(limit)}`).join(", ")}`;
}

/** A preset or a sample with the value that `values` has for the parameter at fault, or with none. */
function withEntry(template: Template, { part, name, param = "" }: Fault, values: Inputs): Template {
  const edit = ({ [param]: _, ...rest }: Inputs): Inputs => {
    const value = getOwn(values, param);
    return value === undefined ? rest : { ...rest, [param]: value };
  };
  const { presets, samples } = template;
  return part === "preset"
    ? {
        ...template,
        presets: presets.map((each) => (each.name === name ? { ...each, values: edit(each.values) } : each)),
      }
    : {
        ...template,
        samples: samples.map((each) => (each.name === name ? { ...each, inputs: edit(each.inputs) } : each)),
      };
}

function replaced<T extends { name: string }>(list: T[], name: string, item: T | undefined): T[] {
  const items = item ? [item] : [];
  return list.some((each) => each.name === name)
    ? list.flatMap((each) => (each.name === name ? items : [each]))
    : [...list, ...items];
}
