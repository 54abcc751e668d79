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

function expand(specs: InputSpec[], inputs: Readonly<Record<string, Json>>, all: InputSpec[] = []): InputSpec[] {
  for (const spec of specs) {
    if (spec.grow) all.push(...members(spec.name, spec.grow, inputs));
    else all.push(spec);
    if (spec.branches || spec.children || spec.formats)
      expand(dependentSpecs(spec, getOwn(inputs, spec.name)), inputs, all);
  }
  return all;
}

/** ComfyUI's own ceiling on an autogrow group is 100. */
const MOST_MEMBERS = 1000;

function members(group: string, { member, min, max, names, prefix = "" }: Growth, inputs: object): InputSpec[] {
  const nameAt = (at: number) => `${group}.${names?.[at] ?? prefix + at}`;
  const most = Math.min(max, MOST_MEMBERS);
  let used = min;
  for (const name of Object.keys(inputs)) {
    const own = name.slice(group.length + 1);
    const at = names ? names.indexOf(own) : Number(own.slice(prefix.length));
    if (at >= used && at < most && Number.isInteger(at) && name === nameAt(at)) used = at + 1;
  }
  const specs: InputSpec[] = [];
  for (let at = 0; at <= used && at < most; at++)
    specs.push(at < min ? { ...member, name: nameAt(at) } : { ...member, name: nameAt(at), optional: true });
  return specs;
}

/** The autogrow groups that a node with these values has. */
export function growingInputs(
  specs: InputSpec[],
  inputs: Readonly<Record<string, Json>>,
): { name: string; grow: Growth }[] {
  return specs.flatMap((spec) =>
    spec.grow
      ? [{ name: spec.name, grow: spec.grow }]
      : growingInputs(dependentSpecs(spec, getOwn(inputs, spec.name)), inputs),
  );
}

/** The name of every member that an autogrow group can have. */
export function memberNames(group: string, { max, names, prefix = "" }: Growth): string[] {
  return Array.from({ length: Math.min(max, MOST_MEMBERS) }, (_, at) => `${group}.${names?.[at] ?? prefix + at}`);
}
