import type { Graph } from "../graph/graph.ts";
import type { Prompt } from "../prompt/prompt.ts";
import type { PromptMatch, Workflow } from "./match.ts";
import { pairItems } from "./pair-items.ts";
import { type Sheet, takeApart } from "./sheet.ts";

const NO_GRAPH: Graph = { nodes: {}, subgraphs: {}, layout: { nodes: {}, groups: [] } };

/** Follows the nodes that run through renumbering, and into and out of subgraphs. A graph helps to tell twins apart. */
export function matchPrompts(before: Prompt | Workflow, after: Prompt | Workflow): PromptMatch {
  const { pairs, guessed } = pairItems(sheetOf(before), sheetOf(after));
  const match: PromptMatch = { ids: new Map(), guessed: new Set() };
  for (const [one, other] of pairs) {
    if (!one.runs || !other.runs) continue;
    match.ids.set(one.flatId, other.flatId);
    if (guessed.has(one)) match.guessed.add(one.flatId);
  }
  return match;
}

function sheetOf(given: Prompt | Workflow): Sheet {
  if (!isWorkflow(given)) return takeApart(NO_GRAPH, given);
  return given.prompt ? takeApart(given.graph, given.prompt) : takeApart(NO_GRAPH, {});
}

function isWorkflow(given: Prompt | Workflow): given is Workflow {
  return given.graph !== undefined && !("class_type" in given.graph);
}
