import type { Command } from "commander";
import { defineFileCommand } from "./define-file-command.ts";

/** The commands that say what a workflow takes and needs. */
export function addDescribeCommands(program: Command): void {
  defineFileCommand(program, "params <file>", {
    does: "list the parameters that a workflow would get, or that a template file has",
    example: "gesso params workflow.json",
  }).action(async (file, options) => (await import("./params.ts")).params(file, options));
}
