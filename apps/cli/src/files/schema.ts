import { existsSync } from "node:fs";
import type { Catalog, Json, JsonObject } from "@gesso/graph-core";
import {
  catalogSchema,
  checkStrictLimits,
  decodeText,
  findClass,
  findDependencies,
  nodeFromAnswer,
  nodeSchema,
  parseJson,
  promptFromAnswer,
  promptSchema,
  strictCatalogSchema,
  strictNodeSchema,
  strictPromptSchema,
  stringifyJson,
} from "@gesso/graph-core";
import { inputSchema, inputsFromAnswer, strictInputSchema } from "@gesso/templates";
import { CliError, EXIT } from "../cli-error.ts";
import { printError, printFinding } from "../print.ts";
import type { FileOptions } from "./load-catalog.ts";
import { loadCatalog } from "./load-catalog.ts";
import { loadFile } from "./load-file.ts";
import { loadLimits } from "./load-limits.ts";
import { readParams } from "./params.ts";
import { readWorkflowBytes } from "./read-input.ts";

interface SchemaOptions extends FileOptions {
  node?: string;
  all?: boolean;
  class?: string[];
  classesOf?: string[];
  strict?: boolean;
  answer?: string;
}

/** What a schema describes. */
interface Subject {
  schema(): JsonObject;
  strict(): JsonObject;
  /** What an answer to the strict schema stands for, or nothing once its faults are reported. */
  read(answer: Json): unknown;
  /** How to make the strict schema smaller. */
  advice: string;
}

/** `gesso schema` */
export async function schema(file: string | undefined, options: SchemaOptions): Promise<void> {
  const subject = await chooseSubject(file, options);
  const write = (value: unknown) => process.stdout.write(`${stringifyJson(value, { indent: options.json ? 0 : 2 })}\n`);
  if (options.answer !== undefined) {
    const result = subject.read(parseJson(decodeText(await readWorkflowBytes(options.answer, loadLimits()))));
    if (result) write(result);
    else process.exitCode = EXIT.finding;
    return;
  }
  const written = options.strict ? subject.strict() : subject.schema();
  const warning = options.strict && checkStrictLimits(written, subject.advice);
  if (warning) printFinding({ severity: "warning", message: warning });
  write(written);
}

async function chooseSubject(file: string | undefined, options: SchemaOptions): Promise<Subject> {
  const { node, all } = options;
  if ([file, node, all, options.class ?? options.classesOf].filter((choice) => choice !== undefined).length > 1)
    throw new CliError(
      "bad_request",
      "Choose one thing to describe: a file, --node, --all, or --class and --classes-of.",
    );
  const catalog = await loadCatalog(options.catalog);
  if (file !== undefined && findClass(catalog, file) && !existsSync(file))
    throw new CliError("bad_path", `${file} is not a file. For the schema of that class, use --node ${file}.`);
  if (file !== undefined) return inputsOf(file, catalog);
  if (node !== undefined) {
    return {
      schema: () => nodeSchema(node, catalog),
      strict: () => strictNodeSchema(node, catalog),
      read: (answer) => nodeFromAnswer(answer, catalog),
      advice:
        "With no --catalog, a model is any text and not a list. With no --node, the schema is that of any prompt.",
    };
  }
  const classes = await chooseClasses(options, catalog);
  return {
    schema: () => (classes ? catalogSchema(classes, catalog) : promptSchema()),
    strict: () => (classes ? strictCatalogSchema(classes, catalog) : strictPromptSchema()),
    read: (answer) => promptFromAnswer(answer, catalog),
    advice: "Choose fewer classes, with --class NAME or --classes-of WORKFLOW.",
  };
}

async function chooseClasses(options: SchemaOptions, catalog: Catalog): Promise<string[] | undefined> {
  if (!options.class && !options.classesOf)
    return options.all || options.catalog !== undefined ? Object.keys(catalog.classes).sort() : undefined;
  const classes = new Set(options.class);
  for (const file of options.classesOf ?? []) {
    const { graph, compiled } = await loadFile(file, catalog);
    const { packs, coreNodes, unknownNodes } = findDependencies(graph, catalog, {
      prompt: compiled.prompt,
      limits: loadLimits(),
    });
    for (const { uses } of [...packs, ...coreNodes, ...unknownNodes])
      for (const use of uses) if (!use.idle) classes.add(use.class);
  }
  if (classes.size === 0)
    throw new CliError("bad_request", "No node runs in that workflow. Name classes with --class.");
  return [...classes].sort();
}

async function inputsOf(file: string, catalog: Catalog): Promise<Subject> {
  const { params, findings } = await readParams(file, catalog);
  for (const finding of findings) printFinding(finding);
  return {
    schema: () => inputSchema(params),
    strict: () => strictInputSchema(params),
    read(answer) {
      const { inputs, problems } = inputsFromAnswer(params, answer);
      for (const { message } of problems) printError(message);
      return problems.length > 0 ? undefined : { inputs };
    },
    advice: "Give the template fewer parameters, or shorter lists of options.",
  };
}
