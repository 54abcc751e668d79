import type { Conflict, Side, Three } from "@gesso/graph-core/compare";
import { CliError } from "../cli-error.ts";
import { diffVersions } from "../files/diff-versions.ts";
import type { MergedFile } from "../files/merge-versions.ts";
import { mergeVersions } from "../files/merge-versions.ts";
import { readVersion } from "../files/open-version.ts";
import { holdsWorkflow } from "./holds-workflow.ts";
import { loadGitCatalog } from "./run-git.ts";

/** Reads the three states of a workflow in Git, and gives a function that merges them. */
export async function prepareMerge(
  path: string,
  blobs: Three<Uint8Array>,
): Promise<(prefer?: Side) => Promise<MergedFile>> {
  const catalog = await loadGitCatalog();
  const read = (which: keyof Three<unknown>) => readVersion(`${path} (${which})`, blobs[which], catalog);
  const [ours, theirs] = [await read("ours"), await read("theirs")];
  if (!ours.isBare || !theirs.isBare)
    throw new CliError("not_mergeable", `${path} is a picture or holds more than a workflow, so it cannot be merged.`);
  if (holdsWorkflow(blobs.base)) {
    const base = await read("base");
    return (prefer) => mergeVersions({ base, ours, theirs }, catalog, prefer);
  }

  // With no common start, keeping what each side added would put two whole workflows in one file.
  const diff = await diffVersions(ours, theirs, catalog);
  const differences =
    diff.changes.length +
    diff.edits.length +
    ("template" in diff ? diff.template.filter(({ part }) => part !== "graph").length : 0);
  if (differences === 0 && ours.format === theirs.format) return async () => ({ content: ours.bytes, conflicts: [] });
  const conflict: Conflict = {
    id: "added",
    kind: "value",
    node: null,
    input: null,
    title: path,
    message: "Both sides added this file, with different workflows and no common start.",
    base: { summary: "no file" },
    ours: { summary: "our whole file" },
    theirs: { summary: "their whole file" },
  };
  return async (choice) =>
    choice ? { content: blobs[choice], conflicts: [{ ...conflict, choice }] } : { conflicts: [conflict] };
}
