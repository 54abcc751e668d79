import { compileAnyway } from "../compile/compile.ts";
import type { Graph } from "../graph/graph.ts";
import type { Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { broadcasts } from "../packs/use-everywhere/settings.ts";
import { isLink } from "../prompt/prompt.ts";
import type { Draft } from "./draft.ts";
import type { Edit } from "./edit.ts";
import { refuse } from "./refuse.ts";
import { same } from "./same.ts";

/**
 * Refuses a rearrangement that would change what runs. Wires are followed exactly, so what is left to find here is what
 * goes by name or by place: Use Everywhere, Get and Set, and the types that a bypass passes on.
 */
export function checkSamePrompt(draft: Draft, edit: Edit): void {
  const { original, graph, catalog } = draft;
  if (!mustRunTheSame(draft, edit)) return;
  const promptOf = (of: Graph) => compileAnyway(of, catalog, DEFAULT_LIMITS).prompt;
  const [before, after] = [promptOf(original), promptOf(graph)];
  const { moved = {} } = draft.trail.result();
  const follow = (id: string) => getOwn(moved, id) ?? id;
  const followed = (value: Json | undefined) => (value && isLink(value) ? [follow(value[0]), value[1]] : value);
  if (Object.keys(before).length !== Object.keys(after).length)
    refuse(
      "That would change what runs: ComfyUI sends the contents of a muted or bypassed subgraph only while it is inside another. Turn that subgraph on first.",
    );
  for (const [id, { inputs, _meta }] of Object.entries(before)) {
    const now = getOwn(after, follow(id))?.inputs ?? {};
    const names = [...Object.keys(inputs), ...Object.keys(now)];
    const changed = names.find((name) => !same(followed(getOwn(inputs, name)), getOwn(now, name)));
    if (changed === undefined) continue;
    const cause = unpacksBypassed(draft, edit)
      ? "since nodes that are bypassed one by one pass on other wires than their subgraph. Stop bypassing it first."
      : "which comes through a bypassed node, a primitive, a promoted widget, Get and Set, or Use Everywhere. Wire that input directly first.";
    refuse(`That would change what ${_meta?.title} (#${id}) · ${changed} gets, ${cause}`);
  }
}

function mustRunTheSame(draft: Draft, edit: Edit): boolean {
  if (edit.type === "batch") return edit.edits.length > 0 && edit.edits.every((step) => mustRunTheSame(draft, step));
  if (edit.type === "tidy") return Object.values(draft.open.canvas.nodes).some(broadcasts);
  return edit.type === "makeSubgraph" || edit.type === "unpack" || edit.type === "promote";
}

/** The nodes of a bypassed instance come out bypassed one by one, and may then pass on other wires than it did. */
function unpacksBypassed(draft: Draft, edit: Edit): boolean {
  if (edit.type === "batch") return edit.edits.some((step) => unpacksBypassed(draft, step));
  const { original, open } = draft;
  const canvas = open.id === undefined ? original : getOwn(original.subgraphs, open.id);
  return edit.type === "unpack" && getOwn(canvas?.nodes ?? {}, edit.node)?.mode === "bypassed";
}
