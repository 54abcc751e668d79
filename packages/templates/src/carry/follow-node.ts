import { nodeLabel } from "@gesso/graph-core";
import type { Change } from "./change.ts";

/** The new id of an earlier node, or why it has no certain one. */
export function followNode({ before, after, match }: Change, id: string): { node: string } | { reason: string } {
  const node = match.ids.get(id);
  const place = nodeLabel(before.prompt, id);
  if (node === undefined) return { reason: `${place} is gone or switched off` };
  if (!match.guessed.has(id)) return { node };
  return { reason: `${place} may have become ${nodeLabel(after.prompt, node)}, but that is only a guess` };
}
