import type { Selection } from "@gesso/graph-core/edit";
import { countOf } from "../store/editor.ts";

/** What is in either selection. */
export function joined(a: Selection, b: Selection): Selection {
  return {
    nodes: [...new Set([...a.nodes, ...b.nodes])],
    groups: [...new Set([...a.groups, ...b.groups])],
    reroutes: [...new Set([...a.reroutes, ...b.reroutes])],
  };
}

/** What is in the first selection and not in the second. */
export function without(a: Selection, b: Selection): Selection {
  const less = <T>(all: T[], some: T[]) => {
    const gone = new Set(some);
    return all.filter((item) => !gone.has(item));
  };
  return { nodes: less(a.nodes, b.nodes), groups: less(a.groups, b.groups), reroutes: less(a.reroutes, b.reroutes) };
}

/** Whether all of one selection is in another. */
export function isAmong(some: Selection, all: Selection): boolean {
  return countOf(without(some, all)) === 0;
}
