import "../../shell/no-eval.ts";
import type { Catalog } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import { findProblems, type Review } from "@gesso/templates/edit";

/** A draft to check. The catalogs are large, so they come only when they have changed. */
export interface CheckRequest {
  template: Template;
  catalogs?: { catalog: Catalog; backend: Catalog | undefined };
}

/** What the check found, or why it could not be made. */
export type CheckAnswer = { review: Review } | { failure: string };

let catalogs: CheckRequest["catalogs"];

addEventListener("message", ({ data }: MessageEvent<CheckRequest>) => {
  catalogs = data.catalogs ?? catalogs;
  postMessage(answer(data.template));
});

function answer(template: Template): CheckAnswer {
  try {
    return catalogs ? { review: findProblems(template, catalogs) } : { failure: "No catalog has arrived." };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}
