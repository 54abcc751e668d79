import type { Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import type { Growth, InputSpec, NodeClass } from "./catalog.ts";

/**
 * The inputs that a node with these values has, in widget order, under their flat dotted names.
 * An autogrow group gives its members up to the last one in use, and one spare.
 */
export function inputSpecs(nodeClass: NodeClass, inputs: Readonly<Record<string, Json>>): InputSpec[] {
  if (!nodeClass.inputs.some((spec) => spec.branches || spec.grow || spec.children || spec.formats))
    return nodeClass.inputs;
  return expand(nodeClass.inputs, inputs);
}

/** The inputs that one input brings with it when it holds this value. They may bring more in turn. */
export function dependentSpecs(spec: InputSpec, value: Json | undefined): InputSpec[] {
  if (spec.formats) return spec.formats.find((format) => format.option === value)?.inputs ?? [];
  const branch = spec.branches?.find(({ option }) => option === value);
  const children = branch?.inputs ?? (value === undefined ? undefined : spec.children) ?? [];
  return children.map((child) => ({ ...child, name: `${spec.name}.${child.name}` }));
}

function expand(specs: InputSpec[], inputs: Readonly<Record<string, Json>>): InputSpec[] {
  return specs.flatMap((spec) => {
    if (spec.grow) return members(spec.name, spec.grow, inputs);
    return [spec, ...expand(dependentSpecs(spec, getOwn(inputs, spec.name)), inputs)];
  });
}

/** ComfyUI's own ceiling on an autogrow group is 100. */
const MOST_MEMBERS = 1000;

function members(group: string, { member, min, max, names, prefix = "" }: Growth, inputs: object): InputSpec[] {
  const all = Array.from({ length: Math.min(max, MOST_MEMBERS) }, (_, at) => `${group}.${names?.[at] ?? prefix + at}`);
  const used = all.findLastIndex((name) => Object.hasOwn(inputs, name)) + 1;
  return all
    .slice(0, Math.max(min, used) + 1)
    .map((name, at) => (at < min ? { ...member, name } : { ...member, name, optional: true }));
}
