import { findClass, type Growth, type InputSpec } from "../catalog/catalog.ts";
import { dependentSpecs } from "../catalog/input-specs.ts";
import type { GraphNode } from "../graph/graph.ts";
import { presentValues } from "../graph/shapes.ts";
import { getOwn } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import { feedFrom, lastDot } from "./dots.ts";
import type { Sheet } from "./sheet.ts";
import { writeInput } from "./write-input.ts";

const NOTHING = { value: undefined, link: undefined, control: undefined, literal: undefined, type: undefined };

/** Moves the later members of an autogrow group up into the gaps that these inputs of one node have left. */
export function closeUp(sheet: Sheet, id: string, vacated: string[]): void {
  const nodeClass = sheet.kind(id) === "node" && findClass(sheet.draft.catalog, sheet.node(id).class);
  if (!nodeClass) return;
  for (const { name: group, grow } of growingIn(nodeClass.inputs, sheet.node(id))) {
    const members = sheet
      .inputs(id)
      .flatMap(({ name }) => (isMember(name, group, grow) ? { node: id, input: name } : []));
    // ComfyUI leaves a gap open among the members that the node cannot do without, the last of them apart.
    const isGap = (member: Target, at: number) =>
      at + 1 >= grow.min && vacated.includes(member.input) && !sheet.input(member);
    const staying = members.filter((member, at) => !isGap(member, at));
    for (const [at, from] of staying.entries()) {
      const [to, input] = [members[at], sheet.input(from)];
      if (!to || to === from || !input) continue;
      const dot = lastDot(sheet.canvas.layout, from);
      writeInput(sheet, to, input);
      writeInput(sheet, from, NOTHING);
      feedFrom(sheet, from, undefined);
      feedFrom(sheet, to, dot);
      sheet.draft.trail.rename(sheet, id, { input: from.input, to: to.input });
    }
  }
}

function growingIn(specs: InputSpec[], node: GraphNode): { name: string; grow: Growth }[] {
  return specs.flatMap((spec) =>
    spec.grow
      ? [{ name: spec.name, grow: spec.grow }]
      : growingIn(dependentSpecs(spec, getOwn(presentValues(node), spec.name)), node),
  );
}

function isMember(name: string, group: string, { names, prefix = "" }: Growth): boolean {
  const own = name.startsWith(`${group}.`) ? name.slice(group.length + 1) : "";
  return names ? names.includes(own) : own.startsWith(prefix) && /^\d+$/.test(own.slice(prefix.length));
}
