import { type Graph, getOwn } from "@gesso/graph-core";
import type { MergeOptions, Three } from "@gesso/graph-core/compare";
import type { TemplateMerge, TemplateState } from "@gesso/templates";

/**
 * Runs a merge of work from the editor. A graph that has never been in ComfyUI looks as if it were laid out from a
 * prompt, where places mean nothing, so two like nodes that were put in two places would be taken for one.
 */
export function mergeDrawn(
  three: Three<TemplateState>,
  options: MergeOptions,
  merge: (three: Three<TemplateState>, options: MergeOptions) => TemplateMerge,
): TemplateMerge {
  const { base, ours, theirs } = three;
  const isRenumbered = Object.entries(theirs.template.graph.nodes).some(
    ([id, node]) => (getOwn(base.template.graph.nodes, id) ?? node).class !== node.class,
  );
  // Theirs may be a pushed prompt, which really was laid out anew.
  if (isRenumbered) return merge(three, options);
  const mark = (state: TemplateState) => withGraph(state, { carried: {}, ...state.template.graph });
  const result = merge({ base: mark(base), ours: mark(ours), theirs: mark(theirs) }, options);
  if (!result.merged) return result;
  const { carried = {}, ...bare } = result.merged.template.graph;
  const wasMarked = Object.keys(carried).length === 0 && !ours.template.graph.carried && !theirs.template.graph.carried;
  return wasMarked ? { ...result, merged: withGraph(result.merged, bare) } : result;
}

function withGraph<State extends TemplateState>(state: State, graph: Graph): State {
  return { ...state, template: { ...state.template, graph } };
}
