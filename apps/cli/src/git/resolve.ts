import { realpathSync } from "node:fs";
import { join, relative, resolve as resolvePath, sep } from "node:path";
import { CliError } from "../cli-error.ts";
import { printConflicts } from "../files/print-conflicts.ts";
import { writeWhole } from "../files/write-whole.ts";
import { printJson, printNote } from "../print.ts";
import { holdsWorkflow } from "./holds-workflow.ts";
import { prepareMerge } from "./merge-blobs.ts";
import { findWorkTree, runGit } from "./run-git.ts";

/** `gesso git resolve`. Every file is merged before any is written. */
export async function resolve(
  files: string[],
  options: { ours?: boolean; theirs?: boolean; json?: boolean },
): Promise<void> {
  const side = options.ours ? "ours" : options.theirs ? "theirs" : undefined;
  if (!side) throw new CliError("bad_option", "Say which side settles the conflicts: add --ours or --theirs.");
  const top = findWorkTree();
  const unmerged = listUnmerged(top);
  const results = [];
  for (const path of files.length > 0 ? files.map((file) => findPath(file, top, unmerged)) : unmerged.keys()) {
    const [base = Buffer.alloc(0), ours, theirs] = ["1", "2", "3"].map((stage) => {
      const id = unmerged.get(path)?.get(stage);
      return id === undefined ? undefined : runGit(["cat-file", "--filters", `--path=${path}`, id], top);
    });
    if (ours && theirs && (holdsWorkflow(ours) || holdsWorkflow(theirs))) {
      const merge = await prepareMerge(path, { base, ours, theirs });
      results.push({ path, ...(await merge(side)) });
    } else if (files.length > 0) {
      const cause =
        ours && theirs
          ? "is not a workflow. Edit its conflict markers"
          : "was deleted by one side. Keep it with `git add`, or delete it with `git rm`";
      throw new CliError("not_mergeable", `${path} ${cause}.`);
    }
  }
  if (results.length === 0)
    throw new CliError("no_conflict", "No workflow has a conflict that both sides edited. See `git status`.");

  for (const { path, content, conflicts } of results) {
    if (content === undefined)
      throw new CliError("merge_conflict", `${path} has a conflict that neither side settles.`);
    await writeWhole(join(top, path), content);
    runGit(["--literal-pathspecs", "add", "--", path], top);
    if (options.json) printJson({ file: path, settled: conflicts });
    else printConflicts(conflicts);
    if (!options.json) printNote(`Settled and staged ${path}.`);
  }
}

/** The blobs of each unmerged path, by stage. */
function listUnmerged(top: string): Map<string, Map<string, string>> {
  const unmerged = new Map<string, Map<string, string>>();
  for (const entry of runGit(["ls-files", "--unmerged", "-z"], top).toString().split("\0")) {
    const [, id, stage, path] = /^100\d+ (\w+) (\d)\t(.*)$/s.exec(entry) ?? [];
    if (id && stage && path) unmerged.set(path, (unmerged.get(path) ?? new Map()).set(stage, id));
  }
  return unmerged;
}

/** The driver prints paths from the top, and the user may be in any folder. */
function findPath(file: string, top: string, unmerged: Map<string, unknown>): string {
  const paths = [realpathSync("."), top].map((from) => relative(top, resolvePath(from, file)).split(sep).join("/"));
  const path = paths.find((each) => unmerged.has(each));
  if (path === undefined)
    throw new CliError("no_conflict", `${file} has no conflict. \`git status\` lists the files that do.`);
  return path;
}
