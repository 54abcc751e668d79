import type { Command } from "commander";
import { defineCommand } from "../define-command.ts";

/** Adds a command that needs no server, and so takes its node signatures from `--catalog`. */
export function defineFileCommand(program: Command, usage: string, about: { does: string; example: string }): Command {
  return defineCommand(program, usage, about).option(
    "--catalog <file|url>",
    "node signatures: a saved catalog or /object_info, or a ComfyUI's address (default: the bundled ones)",
  );
}
