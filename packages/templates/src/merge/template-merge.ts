import type { Finding } from "@gesso/graph-core";
import type { Conflict } from "@gesso/graph-core/compare";
import type { TemplateState } from "../diff/template-diff.ts";

/** What a merge of templates gives. */
export interface TemplateMerge {
  /** Null exactly when a conflict is open. `findings` are those of compiling the merged graph. */
  merged: (TemplateState & { findings: Finding[] }) | null;
  /** The open ones, and those that were settled. */
  conflicts: Conflict[];
}
