import { readFile } from "node:fs/promises";
import type { Three } from "@gesso/graph-core/compare";
import { describeFailure, EXIT } from "../cli-error.ts";
import { counted } from "../files/list-diff.ts";
import { printConflicts } from "../files/print-conflicts.ts";
import { writeWhole } from "../files/write-whole.ts";
import { printError, printNote } from "../print.ts";
import { holdsWorkflow } from "./holds-workflow.ts";
import { prepareMerge } from "./merge-blobs.ts";
import { shellWord, tryGit } from "./run-git.ts";

/** Merges one file for Git, into `files.ours`. A workflow never gets conflict markers, so it still opens in ComfyUI. */
export async function mergeDriver(
  files: Three<string>,
  { markerSize, path }: { markerSize: string; path: string },
): Promise<void> {
  const blobs = {
    base: await readFile(files.base),
    ours: await readFile(files.ours),
    theirs: await readFile(files.theirs),
  };
  if (!holdsWorkflow(blobs.ours) && !holdsWorkflow(blobs.theirs)) return mergeAsText(files, markerSize);
  process.exitCode = EXIT.finding;
  const word = shellWord(path.startsWith("-") ? `./${path}` : path);
  try {
    const merge = await prepareMerge(path, blobs);
    const { content, conflicts } = await merge();
    await writeWhole(files.ours, content ?? (await merge("ours")).content ?? blobs.ours);
    if (content !== undefined) {
      process.exitCode = EXIT.fine;
      return;
    }
    printNote(`${path}: ${counted(conflicts.length, "conflict")}`);
    printConflicts(conflicts, process.stderr);
    printNote("The file opens in ComfyUI, with ours wherever they conflict. To settle it, run one of:");
    printNote(`  gesso git resolve ${word} --ours\n  gesso git resolve ${word} --theirs`);
  } catch (error) {
    printError(describeFailure(error).message);
    printNote(`${path} was left as ours. To take one side's whole file: git checkout --theirs -- ${word}, or --ours.`);
  }
}

function mergeAsText({ base, ours, theirs }: Three<string>, markerSize: string): void {
  const labels = ["-L", "ours", "-L", "base", "-L", "theirs"];
  const { status, stderr } = tryGit(["merge-file", `--marker-size=${markerSize}`, ...labels, "--", ours, base, theirs]);
  if (stderr) printNote(stderr);
  process.exitCode = status === 0 ? EXIT.fine : EXIT.finding;
}
