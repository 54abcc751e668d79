import type { Command } from "commander";
import { Option } from "commander";
import { repeated } from "../define-command.ts";
import { addCheckCommands } from "./check-commands.ts";
import { addCompareCommands } from "./compare-commands.ts";
import { defineFileCommand } from "./define-file-command.ts";
import { addDescribeCommands } from "./describe-commands.ts";

/** The commands that work on files, with no server. Each one's code is loaded only when it runs. */
export function addFileCommands(program: Command): void {
  program.commandsGroup("On files, with no server:");
  defineFileCommand(program, "convert <files...>", {
    does: "turn workflows into prompts, or into workflows for ComfyUI's editor",
    example: "gesso convert picture.png --to ui > workflow.json",
  })
    .addOption(new Option("--to <format>", "the form to write").choices(["api", "ui"]).default("api"))
    .option(
      "--out <dir>",
      "write each result into this folder, as NAME.json; for one file, it may be the result's own name",
    )
    .action(async (files, options) => (await import("./convert.ts")).convert(files, options));

  addCheckCommands(program);
  addCompareCommands(program);
  addDescribeCommands(program);

  defineFileCommand(program, "catalog", {
    does: "save node signatures, to use as --catalog",
    example: "gesso catalog --catalog http://127.0.0.1:8188 --out studio.json",
  })
    .option("--out <file>", "write to this file and not to stdout")
    .option("--pack <name>", "keep only ComfyUI's own nodes and this pack's; may be repeated", repeated)
    .option("--facts", "leave out descriptions, tooltips, long default texts and lists of files")
    .action(async (options) => (await import("./catalog.ts")).catalog(options));
}
