import { readFile } from "node:fs/promises";
import { styleText } from "node:util";
import { describeFailure } from "../cli-error.ts";
import { diffVersions } from "../files/diff-versions.ts";
import { readVersion } from "../files/open-version.ts";
import { printDiff } from "../files/print-diff.ts";
import { oneLine, print, printFinding, wantsColor } from "../print.ts";
import { holdsWorkflow } from "./holds-workflow.ts";
import { outline } from "./outline.ts";
import type { Blob } from "./print-patch.ts";
import { printPatch } from "./print-patch.ts";
import { loadGitCatalog, tryGit } from "./run-git.ts";

/** What `git diff` shows for one file. A workflow that cannot be read is shown as text, since Git would stop at a failure. */
export async function diffDriver(path: string, details: string[]): Promise<void> {
  const [oldFile, , oldMode = "", newFile, , newMode = "", newPath = path, header] = details;
  if (oldFile === undefined || newFile === undefined) return print(`* Unmerged path ${path}`);
  const before: Blob = { path, file: oldFile, mode: oldMode === "." ? undefined : oldMode };
  const after: Blob = { path: newPath, file: newFile, mode: newMode === "." ? undefined : newMode };
  const color = gitWantsColor();
  try {
    if (await printByMeaning(before, after, color)) return;
  } catch (error) {
    printFinding({ severity: "warning", message: `Gesso shows as plain text ${describeFailure(error).message}` });
  }
  printPatch(before, after, { header, color });
}

async function printByMeaning(before: Blob, after: Blob, color: boolean): Promise<boolean> {
  const present = [before, after].filter(({ mode }) => mode !== undefined);
  const files = await Promise.all(present.map(async ({ path, file }) => ({ path, bytes: await readFile(file) })));
  if (!files.every(({ bytes }) => holdsWorkflow(bytes))) return false;
  const catalog = await loadGitCatalog();
  const [one, other] = await Promise.all(files.map(({ path, bytes }) => readVersion(path, bytes, catalog)));
  if (!one) return false;
  if (other) {
    printDiff(await diffVersions(one, other, catalog), {
      format: "text",
      before: before.path,
      after: after.path,
      color,
    });
  } else {
    const paint = (style: "bold" | "green" | "red", text: string) =>
      color ? styleText(style, text, { validateStream: false }) : text;
    const lines = outline(one, catalog).map((line) =>
      after.mode ? paint("green", `+ ${line}`) : paint("red", `- ${line}`),
    );
    process.stdout.write(
      `${[paint("bold", `${oneLine(one.name)} ${after.mode ? "added" : "deleted"}`), ...lines].join("\n")}\n`,
    );
  }
  print("");
  return true;
}

/** Under a pager, stdout is a pipe, and only Git knows that a terminal is behind it. */
function gitWantsColor(): boolean {
  const isSeen = wantsColor(process.stdout) || (process.env.GIT_PAGER_IN_USE === "true" && !process.env.NO_COLOR);
  return (
    tryGit(["config", "--get-colorbool", "color.diff", String(isSeen)])
      .stdout.toString()
      .trim() === "true"
  );
}
