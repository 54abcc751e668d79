import type { Finding } from "@gesso/graph-core";
import type { Conflict } from "@gesso/graph-core/compare";
import type { TemplateState } from "../diff/template-diff.ts";
import type { Param } from "../params/param.ts";

/** What an input or a parameter takes, in the terms of `checkValue`. */
export type Rule = Pick<Param, "name" | "type" | "min" | "max" | "options">;

/** A conflict in a template or in its graph. */
export interface TemplateConflict extends Conflict {
  /** What a value of the caller's own should keep to, where it is `editable`. */
  rules?: Rule[];
}

/** What a merge of templates gives. */
export interface TemplateMerge {
  /** Null exactly when a conflict is open. `findings` are those of compiling the merged graph. */
  merged: (TemplateState & { findings: Finding[] }) | null;
  /** The open ones, and those that were settled. */
  conflicts: TemplateConflict[];
}
