import type { Command } from "commander";
import { defineFileCommand } from "./define-file-command.ts";

/** The commands that say what a workflow takes and needs. */
export function addDescribeCommands(program: Command): void {
  defineFileCommand(program, "params <file>", {
    does: "list the parameters that a workflow would get, or that a template file has",
    example: "gesso params workflow.json",
  }).action(async (file, options) => (await import("./params.ts")).params(file, options));

  defineFileCommand(program, "deps <file>", {
    does: "list the packs, models and files that a workflow needs, and which of them a backend lacks",
    example: "gesso deps workflow.json --catalog http://127.0.0.1:8188",
  }).action(async (file, options) => (await import("./deps.ts")).deps(file, options));
}
