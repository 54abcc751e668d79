import type { Command } from "commander";
import { Option } from "commander";
import { defineFileCommand } from "./define-file-command.ts";

/** `diff` and `merge`. */
export function addCompareCommands(program: Command): void {
  defineFileCommand(program, "diff <before> <after>", {
    does: "show what differs in what runs, between two files or two revisions (ID@REF)",
    example: "gesso diff old.json new.png --format markdown",
  })
    .addOption(
      new Option("--format <format>", "markdown is for a pull request")
        .choices(["text", "markdown", "json"])
        .default("text"),
    )
    .option("--layout", "list moves, sizes, titles and colours too")
    .option("--data <dir>", "for revisions: the server's data folder (default: GESSO_DATA, or ~/.gesso)")
    .action(async (before, after, options) => (await import("./diff.ts")).diff(before, after, options));

  defineFileCommand(program, "merge <base> <ours> <theirs>", {
    does: "combine two sets of edits to one workflow or template file",
    example: "gesso merge base.json mine.json yours.json --out merged.json",
  })
    .requiredOption("--out <file>", "where to write the result; it may be OURS")
    .addOption(new Option("--ours", "settle every conflict for OURS").conflicts("theirs"))
    .option("--theirs", "settle every conflict for THEIRS")
    .action(async (base, ours, theirs, options) => (await import("./merge.ts")).merge({ base, ours, theirs }, options));
}
