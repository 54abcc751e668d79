import { type Command, Option } from "commander";
import { wholeNumber } from "../define-command.ts";
import { addBatchCommands } from "./batch/commands.ts";
import { defineServerCommand } from "./define-server-command.ts";

const STATUSES = ["queued", "running", "succeeded", "failed", "rejected", "canceled"];

/** The commands for many runs: batches, history, usage and retention. */
export function addRecordCommands(program: Command): void {
  const onServer = (usage: string, does: string, example: string) =>
    defineServerCommand(program, usage, { does, example });

  addBatchCommands(program);

  onServer("runs [id]", "list runs, newest first: all, or one template's", 'gesso runs game-asset --text "brass key"')
    .addOption(new Option("--status <status>", "only runs that stand so").choices(STATUSES))
    .option("--text <words>", "only those with all these words in their inputs")
    .option("--caller <who>", "only those of a person or a token, by name or id, or `me`")
    .option("--backend <name>", "only those on this backend")
    .option("--batch <id>", "only those of this batch")
    .option("--since <when>", "from this day, or this ISO time")
    .option("--until <when>", "up to and including this day, or this ISO time")
    .option("--pinned", "only pinned ones")
    .option("--limit <count>", "how many to show", wholeNumber(1, 100_000), 20)
    .action(async (id, options) => (await import("./runs.ts")).runs(id, options));

  onServer(
    "usage [id]",
    "add up GPU time and cost: of all templates, or one",
    "gesso usage --by caller --since 2031-05-01",
  )
    .addOption(
      new Option("--by <what>", "what to split it by")
        .choices(["template", "caller", "backend", "day"])
        .default("template"),
    )
    .option("--since <day>", "the first day, in UTC (default: the span is 30 days)")
    .option("--until <day>", "the last day, in UTC (default: today)")
    .addOption(new Option("--csv", "print the table as CSV").conflicts("json"))
    .action(async (id, options) => (await import("./record/usage.ts")).usage(id, options));

  onServer("pin <run...>", "keep runs' files for good", "gesso pin run_0mjd3k2a1f09c2e7b41d5a86").action(
    async (ids, options) => (await import("./record/pin.ts")).pin(ids, { ...options, pinned: true }),
  );

  onServer(
    "unpin <run...>",
    "let runs' files be freed when they are old",
    "gesso unpin run_0mjd3k2a1f09c2e7b41d5a86",
  ).action(async (ids, options) => (await import("./record/pin.ts")).pin(ids, { ...options, pinned: false }));

  onServer(
    "prune",
    "free the files of old runs, and keep their records (admins)",
    "gesso prune --older-than 90 --dry-run",
  )
    .option("--older-than <days>", "the age (default: the server's GESSO_KEEP_DAYS)", wholeNumber(0, 36_500))
    .option("--dry-run", "only say what would go")
    .action(async (options) => (await import("./record/prune.ts")).prune(options));
}
