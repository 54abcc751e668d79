import { type Command, Option } from "commander";
import { repeated, wholeNumber } from "../../define-command.ts";
import { defineServerCommand } from "../define-server-command.ts";

const ID = "batch_0mjd3k2a1f09c2e7b41d5a86";
const SWEEP = "gesso batch text-to-image --grid steps=10..30:10 --grid seed=random:4 --out sweep";

/** `gesso batch` and its commands. */
export function addBatchCommands(program: Command): void {
  const batch = program
    .command("batch")
    .description("run a template for a list, a CSV or a grid of values")
    .addHelpText("after", `\nExample:\n  ${SWEEP}\n\nFor the options of a new batch, see \`gesso batch run --help\`.`);
  const onServer = (usage: string, does: string, example: string) =>
    defineServerCommand(batch, usage, { does, example });
  const withResults = (command: Command) =>
    command
      .option(
        "--out <dir>",
        "where to save the outputs, results.csv and sheet.png (default: a folder named as the batch)",
      )
      .option("--across <name>", "the axis that runs across the contact sheet");
  const detach = () => new Option("--detach", "print the batch's id, and do not wait").conflicts(["out", "across"]);

  const about = { does: "start a batch, wait for it and save its outputs", example: SWEEP, isDefault: true };
  withResults(defineServerCommand(batch, "run <id[@ref]>", about))
    .option("--csv <file>", "a run for each line of a table whose header names parameters; - for stdin")
    .addOption(new Option("--list <file>", "a run for each object of a JSON array or of JSON lines").conflicts("csv"))
    .option(
      "--grid <name=values>",
      "an axis: a,b,c or FROM..TO:STEP or random:N; one text at a time (repeatable)",
      repeated,
    )
    .option("--set <name=value>", "give a parameter for all runs; for a file, its path (repeatable)", repeated)
    .option("--ignore <column>", "leave out a column of the table (repeatable)", repeated)
    .option("--preset <name>", "start from a preset's values")
    .option("--backend <name>", "run on this backend, or on the sandbox")
    .option("--no-cache", "answer no run with an earlier result")
    .option("--title <text>", "what to call it")
    .option("--dry-run", "check every row, list them, and start nothing")
    .addOption(detach())
    .action(async (address, options) => (await import("./start.ts")).start(address, options));

  onServer("list [id]", "list batches, newest first: all, or one template's", "gesso batch list game-asset")
    .option("--limit <count>", "how many to show", wholeNumber(1, 100_000), 20)
    .action(async (id, options) => (await import("./show.ts")).list(id, options));

  onServer("show <batch>", "show a batch's progress and each of its runs", `gesso batch show ${ID}`).action(
    async (id, options) => (await import("./show.ts")).show(id, options),
  );

  withResults(
    onServer("save <batch>", "wait for a batch to end, and save its outputs", `gesso batch save ${ID} --out icons`),
  ).action(async (id, options) => (await import("./act.ts")).save(id, options));

  onServer("cancel <batch>", "stop a batch's unfinished runs", `gesso batch cancel ${ID}`).action(async (id, options) =>
    (await import("./act.ts")).cancel(id, options),
  );

  withResults(
    onServer("retry <batch>", "run the failed rows again, wait, and save the outputs", `gesso batch retry ${ID}`),
  )
    .option("--canceled", "also run the canceled rows")
    .option("--paid", "go ahead though some rows have paid nodes, and may have been charged already")
    .addOption(detach())
    .action(async (id, options) => (await import("./act.ts")).retry(id, options));
}
