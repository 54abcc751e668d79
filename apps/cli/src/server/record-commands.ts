import { type Command, Option } from "commander";
import { wholeNumber } from "../define-command.ts";
import { defineServerCommand } from "./define-server-command.ts";

/** The commands for many runs: batches, history, usage and retention. */
export function addRecordCommands(program: Command): void {
  const onServer = (usage: string, does: string, example: string) =>
    defineServerCommand(program, usage, { does, example });

  onServer("runs [id]", "list runs, newest first: all, or one template's", "gesso runs game-asset --status failed")
    .addOption(
      new Option("--status <status>", "only runs that stand so").choices([
        "queued",
        "running",
        "succeeded",
        "failed",
        "rejected",
        "canceled",
      ]),
    )
    .option("--limit <count>", "how many to show", wholeNumber(1, 100_000), 20)
    .action(async (id, options) => (await import("./runs.ts")).runs(id, options));
}
