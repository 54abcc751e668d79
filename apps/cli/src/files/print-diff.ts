import type { WorkflowDiff } from "@gesso/graph-core/compare";
import type { TemplateDiff } from "@gesso/templates";
import { printJson, wantsColor } from "../print.ts";
import { diffAsMarkdown } from "./diff-as-markdown.ts";
import { diffAsText } from "./diff-as-text.ts";
import { listDiff } from "./list-diff.ts";

/** The forms in which a diff is printed. */
export type DiffFormat = "text" | "markdown" | "json";

/** How to print a diff. */
export interface PrintDiffOptions {
  format: DiffFormat;
  /** What to call the two. */
  before: string;
  after: string;
  /** List the changes of layout, which are otherwise only counted. */
  layout?: boolean;
  /** By default, if stdout is a terminal. */
  color?: boolean;
}

/** A diff, on stdout. */
export function printDiff(diff: WorkflowDiff | TemplateDiff, options: PrintDiffOptions): void {
  const { format, color = wantsColor(process.stdout) } = options;
  if (format === "json") printJson(diff);
  else if (format === "markdown") process.stdout.write(`${diffAsMarkdown(listDiff(diff), options)}\n`);
  else process.stdout.write(`${diffAsText(listDiff(diff), { ...options, color })}\n`);
}
