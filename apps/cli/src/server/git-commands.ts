import type { Command } from "commander";
import { defineServerCommand as define } from "./define-server-command.ts";

/** `gesso git export` and `gesso git import`. */
export function addHistoryGitCommands(git: Command): void {
  define(git, "export <id> <dir>", {
    does: "write a template's whole history to a Git repository, or bring one up to date",
    example: "gesso git export portrait ./portrait-history",
  }).action(async (id, dir, options) => (await import("./git/export-history.ts")).exportHistory(id, dir, options));

  define(git, "import <dir>", {
    does: "read a template's history from a Git repository, with the commits made there since",
    example: "gesso git import ./portrait-history",
  })
    .option("--id <id>", "which template, if the repository has several")
    .option("--approvals", "trust the tags v1, v2 and so on as approvals; apps get the last at once")
    .option("--prefix <text>", "put this before each branch's name, as for branches that have diverged")
    .option("--allow-secrets", "what looks like an API key is not one: import it")
    .action(async (dir, options) => (await import("./git/import-history.ts")).importHistory(dir, options));
}
