import { getOwn, type Target } from "@gesso/graph-core";
import type { Edited } from "@gesso/graph-core/edit";
import type { Places } from "./places.ts";

/** A graph before and after an edit. */
export interface Shift {
  edited: Edited;
  before: Places;
  after: Places;
}

/** A node's flat id after an edit. None if it is gone, or was never there: a newcomer with its id is another node. */
export function shiftedNode(node: string, { edited, before, after }: Shift): string | undefined {
  const moved = getOwn(edited.moved ?? {}, node) ?? node;
  return before.locate(node) && after.locate(moved) ? moved : undefined;
}

/** An input after an edit, if its node is still there. */
export function shiftedTarget(target: Target, shift: Shift): Target | undefined {
  const node = shiftedNode(target.node, shift);
  if (node === undefined) return undefined;
  const renamed = shift.edited.renamed?.filter((each) => each.node === node) ?? [];
  const input = renamed.find((each) => each.input === target.input)?.to ?? target.input;
  // A row of an autogrow group was taken out, and the next has moved up into its name.
  if (input === target.input && renamed.some(({ to }) => to === input)) return undefined;
  return node === target.node && input === target.input ? target : { node, input };
}

const DELETED = ", deleted";

/** A target on a deleted node, under an id that no later node takes. */
export function orphaned(target: Target): Target {
  return isOrphaned(target) ? target : { ...target, node: target.node + DELETED };
}

/** Whether a target's node was deleted. */
export function isOrphaned({ node }: Target): boolean {
  return node.endsWith(DELETED);
}

/** The old list, if the new one holds just the same things. */
export function keptIfSame<T>(old: T[], next: T[]): T[] {
  return old.length === next.length && old.every((item, at) => item === next[at]) ? old : next;
}
