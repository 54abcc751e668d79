import { type Command, Option } from "commander";
import { wholeNumber } from "../define-command.ts";
import { addSideOptions, defineServerCommand as define } from "./define-server-command.ts";

const message = () => new Option("-m, --message <message>", "the commit's message, in place of the usual one");

/** The commands that branch, merge, undo and explain a template's history. */
export function addHistoryCommands(program: Command): void {
  const branch = program
    .command("branch")
    .description("list, create, merge, restore and delete a template's branches")
    .addHelpText("after", "\nExample:\n  gesso branch portrait\n  gesso branch merge portrait warmer-light");

  define(branch, "list <id[@ref]>", {
    does: "list the branches, and how far each is from main or that ref",
    example: "gesso branch portrait",
    isDefault: true,
  }).action(async (address, options) => (await import("./branch.ts")).listBranches(address, options));

  define(branch, "create <id[@ref]> <name>", {
    does: "start a branch at any ref (default: main)",
    example: "gesso branch create portrait@v2 warmer-light",
  }).action(async (address, name, options) => (await import("./branch.ts")).createBranch(address, name, options));

  define(branch, "delete <id> <name>", {
    does: "delete a branch; its revisions can still be had by hash",
    example: "gesso branch delete portrait warmer-light",
  })
    .option("--force", "even if it has not been merged")
    .action(async (id, name, options) => (await import("./branch.ts")).deleteBranch(id, name, options));

  addSideOptions(
    define(branch, "merge <id> <from>", {
      does: "merge a branch, or any ref, into another",
      example: "gesso branch merge portrait warmer-light --into main",
    }),
    { ours: "keep what the --into branch has", theirs: "take what <from> has" },
  )
    .option("--into <branch>", "the branch to change", "main")
    .option("--no-ff", "make a merge commit even where moving the branch would do")
    .addOption(message())
    .action(async (id, from, options) => (await import("./change-branch.ts")).mergeBranch(id, from, options));

  define(branch, "base <id> <ref> <other>", {
    does: "print the newest revision that two refs have in common",
    example: "gesso branch base portrait main warmer-light",
  }).action(async (id, ref, other, options) => (await import("./branch.ts")).mergeBase(id, [ref, other], options));

  define(branch, "restore <id@ref>", {
    does: "commit an earlier revision again, exactly as it was",
    example: "gesso branch restore portrait@v2",
  })
    .option("--branch <branch>", "the branch to commit to", "main")
    .addOption(message())
    .action(async (address, options) => (await import("./change-branch.ts")).restore(address, options));

  addSideOptions(
    define(program, "revert <id@ref>", {
      does: "undo what one revision changed, and keep what came after it",
      example: "gesso revert portrait@3f9a2c1",
    }),
    { ours: "keep what the branch has now", theirs: "go back to what was there before the revision" },
  )
    .option("--branch <branch>", "the branch to commit to", "main")
    .option("--parent <number>", "for a merge commit, the parent to go back to", wholeNumber(1, 16), 1)
    .addOption(message())
    .action(async (address, options) => (await import("./change-branch.ts")).revert(address, options));

  define(program, "blame <id[@ref]> [what]", {
    does: "show who set each input and parameter, and why (default: on main)",
    example: "gesso blame portrait cfg",
  }).action(async (address, what, options) => (await import("./blame.ts")).blame(address, what, options));
}
