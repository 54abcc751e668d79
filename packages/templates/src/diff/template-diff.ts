import type { Json } from "@gesso/graph-core";
import type { Span, WorkflowDiff } from "@gesso/graph-core/compare";
import type { Revision } from "../revision.ts";

/** All of a revision that decides its results. */
export type TemplateState = Pick<Revision, "template" | "prompt" | "variables">;

/**
 * What a change means to the apps that call a template, gravest first.
 *
 * - `breaking`: a call that worked may be refused, or lack an output
 * - `changes-results`: every call still works, but may give something else
 * - `compatible`: every call gives what it gave
 * - `cosmetic`: only people can tell
 */
export const IMPACTS = ["breaking", "changes-results", "compatible", "cosmetic"] as const;

/** One of `IMPACTS`. */
export type Impact = (typeof IMPACTS)[number];

/** One difference between two templates. Plain data. */
export interface TemplateChange {
  part: "param" | "output" | "preset" | "policy" | "sample" | "model" | "pack" | "graph" | "about";
  /** Which parameter, output, preset, sample, model or pack. */
  name: string | null;
  /** Null where the whole of it was added or removed. */
  field: string | null;
  type: "added" | "removed" | "changed";
  from?: Json;
  to?: Json;
  impact: Impact;
  /** Stands alone: `Parameter steps · max 100 → 50`. */
  summary: string;
  /** For a text. */
  words?: Span[];
}

/** How two templates differ. */
export interface TemplateDiff extends WorkflowDiff {
  /** Gravest first. The graph's changes are counted here by their class, and listed in `changes`. */
  template: TemplateChange[];
  /** The gravest, or null if the two are the same. */
  impact: Impact | null;
}
