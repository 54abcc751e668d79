import type { Command } from "commander";
import { defineFileCommand } from "./define-file-command.ts";

/** The commands that look for faults in files. */
export function addCheckCommands(program: Command): void {
  defineFileCommand(program, "validate <files...>", {
    does: "check workflows as ComfyUI would, and list every problem",
    example: "gesso validate workflow.json --catalog http://127.0.0.1:8188",
  }).action(async (files, options) => (await import("./validate.ts")).validate(files, options));
}
