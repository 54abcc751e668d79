import type { Command } from "commander";
import { repeated, wholeNumber } from "../define-command.ts";
import { defineServerCommand } from "./define-server-command.ts";

/** The commands that make, repeat and compare single runs. */
export function addRunCommands(program: Command): void {
  const onServer = (usage: string, does: string, example: string) =>
    defineServerCommand(program, usage, { does, example });

  onServer(
    "run <id[@ref]>",
    "run a template and save its outputs (default: the approved revision)",
    'gesso run game-asset --set prompt="a brass key" --out assets',
  )
    .option("--set <name=value>", "give a parameter; for an image, mask or file, its path (repeatable)", repeated)
    .option("--preset <name>", "start from a preset's values, and add its style to the prompt")
    .option("--pose <text>", "for a sprite sheet, a frame's pose, in place of the template's (repeatable)", repeated)
    .option("--name <name>", "what the asset is called in the engines' folders (default: its output's name)")
    .option("--backend <name>", "run on this backend, or on the sandbox")
    .option("--no-cache", "go to a backend even if the result is stored")
    .option("--timeout <seconds>", "stop the job if it runs longer", wholeNumber(1, 10 ** 7))
    .option("--out <dir>", "where to save the outputs and the engines' folders", ".")
    .action(async (address, options) => (await import("./run.ts")).run(address, options));

  onServer(
    "refinish <run>",
    "take a run's pictures through a revision's pipelines and gates again, with no backend",
    "gesso refinish run_0mjd3k2a1f09c2e7b41d5a86c --ref main --out assets",
  )
    .option("--ref <ref>", "whose pipelines and gates to use (default: approved)")
    .option("--name <name>", "what the asset is called in the engines' folders (default: as in that run)")
    .option("--out <dir>", "where to save the outputs and the engines' folders", ".")
    .action(async (id, options) => (await import("./refinish.ts")).refinish(id, options));

  onServer("queue", "show what runs and what waits, with estimates", "gesso queue").action(async (options) =>
    (await import("./queue.ts")).queue(options),
  );

  onServer("cancel <run>", "stop a run", "gesso cancel run_0mjd3k2a1f09c2e7b41d5a86c").action(async (id, options) =>
    (await import("./queue.ts")).cancel(id, options),
  );

  onServer(
    "reproduce <run>",
    "run a run's exact prompt and files again, and say if the result is identical, similar or different",
    "gesso reproduce run_0mjd3k2a1f09c2e7b41d5a86c",
  )
    .option("--backend <name>", "run on this backend (default: where it ran)")
    .option("--exact", "exit 1 for a result that is only similar, too")
    .option("--paid", "go ahead though it has paid partner nodes")
    .action(async (id, options) => (await import("./compare/reproduce.ts")).reproduce(id, options));

  onServer(
    "compare <before> <after>",
    "compare two runs by outputs, inputs, graph, environment and node times",
    "gesso compare run_0mjd3k2a1f09c2e7b41d5a86c run_0mjd3p7c4a81be02f6d93c150",
  ).action(async (before, after, options) => (await import("./compare/compare.ts")).compare(before, after, options));

  onServer("artifact <run>", "download a run's sealed record as a zip", "gesso artifact run_0mjd3k2a1f09c2e7b41d5a86c")
    .option("--out <file>", "where to save it (default: RUN.zip)")
    .action(async (id, options) => (await import("./artifact.ts")).artifact(id, options));

  onServer("find <file>", "find the run that made a file", "gesso find assets/image.png").action(
    async (file, options) => (await import("./find.ts")).find(file, options),
  );
}
