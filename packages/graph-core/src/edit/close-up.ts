import { findClass } from "../catalog/catalog.ts";
import { growingInputs, memberNames } from "../catalog/input-specs.ts";
import { presentValues } from "../graph/shapes.ts";
import type { Target } from "../prompt/prompt.ts";
import { feedFrom, lastDot } from "./dots.ts";
import type { Sheet } from "./sheet.ts";
import { writeInput } from "./write-input.ts";

const NOTHING = { value: undefined, link: undefined, control: undefined, literal: undefined, type: undefined };

/** Moves the later members of an autogrow group up into the gaps that these inputs of one node have left. */
export function closeUp(sheet: Sheet, id: string, vacated: string[]): void {
  const nodeClass = sheet.kind(id) === "node" && findClass(sheet.draft.catalog, sheet.node(id).class);
  if (!nodeClass) return;
  for (const { name: group, grow } of growingInputs(nodeClass.inputs, presentValues(sheet.node(id)))) {
    const names = memberNames(group, grow);
    const members = sheet.inputs(id).flatMap(({ name }) => (names.includes(name) ? { node: id, input: name } : []));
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
