import type { Command } from "commander";
import { Option } from "commander";
import { defineCommand, repeated } from "../define-command.ts";

/** The commands that work on files, with no server. Each one's code is loaded only when it runs. */
export function addFileCommands(program: Command): void {
  program.commandsGroup("On files, with no server:");
  const onFiles = (usage: string, does: string, example: string) =>
    defineCommand(program, usage, { does, example }).option(
      "--catalog <file|url>",
      "node signatures: a saved catalog or /object_info, or a ComfyUI's address (default: the bundled ones)",
    );

  onFiles(
    "convert <files...>",
    "turn workflows into prompts, or into workflows for ComfyUI's editor",
    "gesso convert picture.png --to ui > workflow.json",
  )
    .addOption(new Option("--to <format>", "the form to write").choices(["api", "ui"]).default("api"))
    .option("--out <dir>", "write each result into this folder, as NAME.json")
    .action(async (files, options) => (await import("./convert.ts")).convert(files, options));

  onFiles(
    "validate <files...>",
    "check workflows as ComfyUI would, and list every problem",
    "gesso validate workflow.json --catalog http://127.0.0.1:8188",
  ).action(async (files, options) => (await import("./validate.ts")).validate(files, options));

  onFiles(
    "params <file>",
    "list the parameters that a workflow would get, or that a template file has",
    "gesso params workflow.json",
  ).action(async (file, options) => (await import("./params.ts")).params(file, options));

  onFiles(
    "catalog",
    "save node signatures, to use as --catalog",
    "gesso catalog --catalog http://127.0.0.1:8188 --out studio.json",
  )
    .option("--out <file>", "write to this file and not to stdout")
    .option("--pack <name>", "keep only ComfyUI's own nodes and this pack's; may be repeated", repeated)
    .option("--facts", "leave out descriptions, tooltips, long default texts and lists of files")
    .action(async (options) => (await import("./catalog.ts")).catalog(options));
}
