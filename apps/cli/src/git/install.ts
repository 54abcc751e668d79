import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { readFile, realpath } from "node:fs/promises";
import { join, resolve } from "node:path";
import { CliError } from "../cli-error.ts";
import type { FileOptions } from "../files/load-catalog.ts";
import { loadCatalog } from "../files/load-catalog.ts";
import { writeWhole } from "../files/write-whole.ts";
import { print, printFinding, printJson, printNote } from "../print.ts";
import { withAttributes } from "./attributes.ts";
import { findWorkTree, runGit, shellWord } from "./run-git.ts";

/** `gesso git install` */
export async function install(options: FileOptions & { pattern?: string[] }): Promise<void> {
  const top = findWorkTree();
  const file = join(top, ".gitattributes");
  const saved = existsSync(file) ? await readFile(file) : Buffer.alloc(0);
  if (!isUtf8(saved))
    throw new CliError("bad_encoding", `${file} is not UTF-8, so Git cannot read it either. Save it as UTF-8.`);
  const { text, patterns } = withAttributes(saved.toString(), options.pattern);
  const catalog =
    options.catalog !== undefined && existsSync(options.catalog) ? resolve(options.catalog) : options.catalog;
  if (catalog !== undefined) await loadCatalog(catalog);

  const gesso = [process.execPath, await realpath(process.argv[1] ?? "")].map(shellWord).join(" ");
  const settings = {
    "diff.gesso.command": `${gesso} git diff-driver --`,
    // `git log -p` and `git show` run no outside diff unless they are asked to, but do take a text to compare.
    "diff.gesso.textconv": `${gesso} git textconv --`,
    "merge.gesso.name": "Gesso's merge of ComfyUI workflows",
    "merge.gesso.driver": `${gesso.replaceAll("%", "%%")} git merge-driver -- %O %A %B %L %P`,
    // Between two merge bases, a conflict that was left as ours would pass for agreed.
    "merge.gesso.recursive": "binary",
    // An exported history gives this to its frozen prompts, which an import makes anew.
    "merge.gesso-keep.driver": "true",
    ...(catalog !== undefined && { "gesso.catalog": catalog }),
  };
  for (const [name, value] of Object.entries(settings)) runGit(["config", "--local", "--replace-all", name, value]);
  const changed = text !== saved.toString();
  if (changed) await writeWhole(file, text);

  const overridden = findOverridden(patterns, top);
  if (options.json) return printJson({ attributes: file, patterns, changed, catalog: catalog ?? null, overridden });
  print(`Git now diffs and merges the workflows among ${patterns.join(", ")} by meaning.`);
  for (const pattern of overridden)
    printFinding({
      severity: "warning",
      message: `Another line gives ${pattern} its own diff or merge, and wins. Remove it to use Gesso's.`,
    });
  if (changed) printNote("Commit .gitattributes. Each clone needs `gesso git install` once.");
}

/** Asks Git about a name that fits each plain pattern. */
function findOverridden(patterns: string[], top: string): string[] {
  return patterns.filter((pattern) => {
    if (/["[\\]|\.\./.test(pattern)) return false;
    const name = pattern.replace(/^\//, "").replace(/\*+|\?/g, "x");
    const answer = runGit(["check-attr", "-z", "diff", "merge", "--", name], top).toString().split("\0");
    return answer[2] !== "gesso" || answer[5] !== "gesso";
  });
}
