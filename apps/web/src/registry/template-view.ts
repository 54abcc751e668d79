import type { Answers } from "../shell/api.ts";

/** One revision of a template, as its page and its form show it. */
export type TemplateView = Answers["registry"]["get"];

/** Why a revision can be neither approved nor run, and what to do. */
export function whyNotRunnable({ findings }: TemplateView): string {
  return findings.some(({ code }) => code === "missing_node_type")
    ? "Some of its nodes were unknown at import. Connect a ComfyUI that has them, then import the file again."
    : "It has no output. Add a node such as Save Image, then import the file again.";
}
