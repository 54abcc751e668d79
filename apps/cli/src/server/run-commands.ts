import type { Command } from "commander";
import { repeated } from "../define-command.ts";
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
    .option("--preset <name>", "start from a preset's values")
    .option("--backend <name>", "run on this backend, or on the sandbox")
    .option("--out <dir>", "where to save the outputs", ".")
    .action(async (address, options) => (await import("./run.ts")).run(address, options));
}
