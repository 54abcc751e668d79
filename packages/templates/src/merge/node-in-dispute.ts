import type { Conflict } from "@gesso/graph-core/compare";
import { SIDES } from "@gesso/graph-core/compare";
import type { Stage } from "./stage.ts";

/** Which of the three has given a graph's conflict its `node`, and the id of that node on a stage, if it runs there. */
export function nodeInDispute(conflict: Conflict, { workflow }: Stage) {
  const which = (["base", ...SIDES] as const).find((each) => conflict[each].place) ?? "base";
  return { which, node: conflict.node === null ? undefined : workflow.ids[which].get(conflict.node) };
}
