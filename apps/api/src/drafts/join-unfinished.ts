import { type MergeOptions, mergeWorkflows, SIDES, type Three } from "@gesso/graph-core/compare";
import { checkTemplate, type Template, type TemplateState } from "@gesso/templates";
import { isSameData } from "../storage/document.ts";

const PARTS = ["title", "description", "params", "outputs", "presets", "samples", "policy"] as const;

/**
 * Merges drafts of which one disagrees with itself, as when a parameter's node is muted. A full merge would make the
 * artist mend that first. This gives nothing unless the graphs merge cleanly and no part was changed on both sides.
 */
export function joinUnfinished(three: Three<TemplateState>, options: MergeOptions): Template | undefined {
  const isUnfinished = SIDES.some((side) => checkTemplate(three[side].template, three[side].prompt).length > 0);
  const [base, ours, theirs] = [three.base.template, three.ours.template, three.theirs.template];
  const agree = (part: (typeof PARTS)[number], a: Template, b: Template) =>
    isSameData({ is: a[part] }, { is: b[part] });
  const isDisputed = PARTS.some(
    (part) => !agree(part, base, ours) && !agree(part, base, theirs) && !agree(part, ours, theirs),
  );
  if (!isUnfinished || isDisputed) return undefined;
  const drawn = ({ graph }: Template) => ({ graph, prompt: null });
  const { merged } = mergeWorkflows({ base: drawn(base), ours: drawn(ours), theirs: drawn(theirs) }, options);
  if (!merged) return undefined;

  const sideOf = (part: (typeof PARTS)[number]) => (agree(part, base, ours) ? "theirs" : "ours");
  const parts = Object.fromEntries(PARTS.map((part) => [part, three[sideOf(part)].template[part]]));
  const { params, outputs, ...rest }: Template = { ...ours, ...parts };
  const follow = <T extends { node: string }>(part: "params" | "outputs", at: T) => ({
    ...at,
    node: merged.ids[sideOf(part)].get(at.node) ?? at.node,
  });
  return {
    ...rest,
    graph: merged.graph,
    params: params.map((param) => ({ ...param, targets: param.targets.map((target) => follow("params", target)) })),
    outputs: outputs.map((output) => follow("outputs", output)),
  };
}
