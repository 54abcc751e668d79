import { spawnSync } from "node:child_process";
import type { Catalog } from "@gesso/graph-core";
import { CliError } from "../cli-error.ts";
import { loadCatalog } from "../files/load-catalog.ts";

/** Runs Git, with no shell, and gives whatever came of it. */
export function tryGit(args: string[], cwd?: string): { status: number; stdout: Buffer; stderr: string } {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd,
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (error)
    throw new CliError("no_git", `Git could not be started (${error.message}). Install it, and put it on PATH.`);
  return { status: status ?? 255, stdout, stderr: stderr.toString().trim() };
}

/** Runs Git for its output, and throws if it fails. */
export function runGit(args: string[], cwd?: string): Buffer {
  const { status, stdout, stderr } = tryGit(args, cwd);
  if (status !== 0) throw new CliError("git_failed", `Git failed: ${stderr}`);
  return stdout;
}

/** The top folder of the working tree that the current folder is in. */
export function findWorkTree(): string {
  const { status, stdout, stderr } = tryGit(["rev-parse", "--show-toplevel"]);
  if (status === 0) return stdout.toString().replace(/\n$/, "");
  throw new CliError("no_repository", `This is not in a Git working tree. Go to one, or run \`git init\`.\n${stderr}`);
}

/** The catalog that `gesso git install` was given. */
export function loadGitCatalog(): Promise<Catalog> {
  return loadCatalog(tryGit(["config", "--get", "gesso.catalog"]).stdout.toString().replace(/\n$/, "") || undefined);
}

/** A word for the shell in which Git runs its drivers, and users their commands. */
export function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A path or a pattern as Git quotes it. */
export function cQuoted(text: string): string {
  const octal = (letter: string) =>
    [...Buffer.from(letter)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `"${text.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, octal)}"`;
}
