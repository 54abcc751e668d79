import type { Three } from "@gesso/graph-core/compare";
import { CliError } from "../cli-error.ts";
import type { Version } from "./open-version.ts";

const KINDS = { ui: "an editor workflow", api: "an API prompt", template: "a template file" };

/** Throws for three files whose merge would drop something without a conflict. */
export function refuseLosses({ base, ours, theirs }: Three<Version>): void {
  const odd =
    theirs.format !== ours.format
      ? theirs
      : (base.format === "template") !== (ours.format === "template")
        ? base
        : undefined;
  if (odd) {
    const lost = [odd, ours].some(({ format }) => format === "template")
      ? "parameters, outputs and presets"
      : "notes, layout, subgraphs and switched-off nodes";
    const message = `${ours.name} is ${KINDS[ours.format]} and ${odd.name} is ${KINDS[odd.format]}, so a merge would lose ${lost}. Give files of one kind; \`gesso convert\` changes a workflow's.`;
    throw new CliError("mixed_formats", message);
  }
  for (const { name, source } of [ours, theirs]) {
    const differs = source.compiled.findings.find(({ code }) => code === "prompt_differs");
    if (!differs) continue;
    const message = `${name} holds a prompt and a graph that disagree, and a merge would keep only the graph. Choose one with \`gesso convert --to api\` or \`--to ui\`, and merge that.\n${differs.message}`;
    throw new CliError("prompt_differs", message);
  }
}
