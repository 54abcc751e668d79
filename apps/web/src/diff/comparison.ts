import type { Catalog, Graph } from "@gesso/graph-core";
import { isDrawn, type WorkflowDiff } from "@gesso/graph-core/compare";
import type { TemplateDiff } from "@gesso/templates";

/** One of the two things compared. */
export type Era = "before" | "after";

/** Two graphs, how they differ, and the classes that it takes to draw them. */
export interface Comparison extends Record<Era, Graph> {
  diff: WorkflowDiff | TemplateDiff;
  catalog: Catalog;
}

/** What a visual diff shows, as a URL has it. */
export interface DiffPlace {
  /** The key of the selected change, `node:ID` for that node or its first change, or a `formatNodeKey`. */
  change?: string;
  /** The key of the stage on show. By default, that of the selected or first change. */
  inside?: string;
  /** `split` for side by side. */
  view?: string;
}

/** Whether one graph was made from an API file and the other was drawn, so that they share only what runs. */
export function sharesOnlyPrompt({ before, after }: Record<Era, Graph>): boolean {
  return isDrawn(before) !== isDrawn(after);
}
