import type { Command } from "commander";
import { repeated } from "../define-command.ts";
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

  defineFileCommand(program, "schema [file]", {
    does: "write a JSON Schema: of prompts, of a node, of all that --catalog has, or of a file's parameters",
    example:
      "gesso schema --node KSampler\n  gesso schema --catalog http://127.0.0.1:8188\n  gesso schema portrait.gesso.json --strict",
  })
    .option("--node <class>", "describe one node of this class")
    .option("--all", "describe prompts made of any class in the catalog (the default with --catalog)")
    .option("--class <class>", "describe prompts made of these classes only; may be repeated", repeated)
    .option("--classes-of <file>", "the same, with the classes that a workflow runs; may be repeated", repeated)
    .option("--strict", "keep to what language models' structured outputs accept")
    .option("--answer <file>", "turn an answer to the strict schema into a prompt, a node or the body of a run")
    .action(async (file, options) => (await import("./schema.ts")).schema(file, options));
}
