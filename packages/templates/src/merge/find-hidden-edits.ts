import type { Target } from "@gesso/graph-core";
import { isControl, isLink, sameJson } from "@gesso/graph-core";
import type { Side, Three } from "@gesso/graph-core/compare";
import { otherSide, SIDES } from "@gesso/graph-core/compare";
import { valueAt } from "../params/assign.ts";
import type { Param } from "../params/param.ts";
import type { Template } from "../template.ts";
import { targetKey } from "../wiring.ts";
import type { Stage } from "./stage.ts";

/** An input that one side edited while the other made it a parameter, whose default would replace the edit in every run. */
export interface HiddenEdit {
  param: Param;
  target: Target;
  editor: Side;
  /** The edit was to have the value change from run to run. */
  varies: boolean;
}

/** The edits that a merged template's defaults would hide. */
export function findHiddenEdits({ params }: Template, stage: Stage): HiddenEdit[] {
  const { prompt } = stage.workflow;
  if (!prompt) return [];
  const varies = (which: keyof Three<unknown>, { node, input }: Target) =>
    stage.three[which].variables.some(
      (variable) => isControl(variable) && variable.node === stage.idIn(which, node) && variable.input === input,
    );
  const withDefaults = params.filter((param) => param.default !== undefined);
  return SIDES.flatMap((editor) => {
    const bound = new Set(stage.sides[editor].params.flatMap(({ targets }) => targets.map(targetKey)));
    return withDefaults.flatMap((param) =>
      param.targets.flatMap((target): HiddenEdit[] => {
        const [was, own, merged] = [
          stage.valueIn("base", target),
          stage.valueIn(editor, target),
          valueAt(prompt, target),
        ];
        if (bound.has(targetKey(target)) || [was, own, merged].includes(undefined) || isLink(merged)) return [];
        if (varies(editor, target)) return varies("base", target) ? [] : [{ param, target, editor, varies: true }];
        const survives = !sameJson(own, was) && !sameJson(merged, stage.valueIn(otherSide(editor), target));
        return survives && !sameJson(param.default, merged) ? [{ param, target, editor, varies: false }] : [];
      }),
    );
  });
}
