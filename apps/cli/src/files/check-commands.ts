import type { Command } from "commander";
import { Option } from "commander";
import { defineCommand } from "../define-command.ts";
import { defineFileCommand } from "./define-file-command.ts";

/** The commands that look for faults in files. */
export function addCheckCommands(program: Command): void {
  defineFileCommand(program, "validate <files...>", {
    does: "check workflows as ComfyUI would, list every problem and any API key, and fix what is certain",
    example: "gesso validate workflow.json --catalog http://127.0.0.1:8188 --fix",
  })
    .option("--fix", "apply the certain fixes, and rewrite JSON files in place")
    .addOption(
      new Option("--remove-secrets", "cut out API keys, and rewrite JSON files in place").conflicts("allowSecrets"),
    )
    .option("--allow-secrets", "what looks like an API key is not one: do not report it")
    .option("--out <file>", "write the result here and leave the input alone; needed for media and stdin")
    .action(async (files, options) => (await import("./validate.ts")).validate(files, options));

  defineCommand(program, "verify <artifact>", {
    does: "check a downloaded artifact, as a zip or unpacked, with no server",
    example: "gesso verify run_0mjd3k2a1f09c2e7b41d5a86c.zip",
  })
    .option("--sha256 <hash>", "also require this hash of its manifest, as the run's page shows it")
    .action(async (file, options) => (await import("../artifact/verify.ts")).verify(file, options));
}
