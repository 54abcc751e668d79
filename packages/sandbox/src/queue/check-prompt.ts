import {
  type Catalog,
  type Finding,
  findClass,
  fixPrompt,
  getOwn,
  inputSpecs,
  isJsonObject,
  isLink,
  type Json,
  type Prompt,
  type PromptNode,
  validate,
} from "@gesso/graph-core";
import type { FileStore } from "../file-store.ts";
import { describeInput } from "../routes/describe-class.ts";

interface Scope {
  catalog: Catalog;
  files: FileStore;
  /** The only output nodes to run, if the request names some. */
  targets: Json[] | undefined;
}

interface NodeReport {
  errors: object[];
  dependent_outputs: string[];
  class_type: string | undefined;
}

/** The body of a 400 from `/prompt`. */
export interface Refusal {
  error: object;
  node_errors: object;
}

/** A refusal of a whole request. */
export function refusal(type: string, message: string, about: { details?: string; extra_info?: object } = {}): Refusal {
  return { error: { type, message, details: "", extra_info: {}, ...about }, node_errors: {} };
}

/** A request's prompt, with every node in shape. What is no prompt at all throws, which gives ComfyUI's 500. */
export function readPrompt(value: Json): Prompt {
  const notPrompt = () => new Error("The prompt is not in ComfyUI's API form. Export it with File > Export (API).");
  if (!isJsonObject(value)) throw notPrompt();
  const read = (node: Json): PromptNode => {
    if (!isJsonObject(node)) throw notPrompt();
    const { class_type: name, inputs, _meta: meta } = node;
    return {
      class_type: typeof name === "string" ? name : "",
      inputs: isJsonObject(inputs) ? inputs : {},
      ...(isJsonObject(meta) && typeof meta.title === "string" && { _meta: { ...meta, title: meta.title } }),
    };
  };
  return Object.fromEntries(Object.entries(value).map(([id, node]) => [id, read(node)]));
}

/** The prompt with the retired classes swapped that ComfyUI would swap. Those that it would fail on are left, and refused. */
export function swapRetired(prompt: Prompt, catalog: Catalog): Prompt {
  if (Object.values(prompt).every((node) => findClass(catalog, node.class_type))) return prompt;
  const swapped = validate(prompt, catalog).filter(
    ({ code, severity }) => code === "retired_node" && severity === "warning",
  );
  return fixPrompt(
    prompt,
    swapped.flatMap(({ fix }) => fix ?? []),
  );
}

/** Gives ComfyUI's verdict on a prompt: it is accepted if at least one output depends on no node with an error. */
export function checkPrompt(prompt: Prompt, scope: Scope): Refusal | { outputs: string[]; node_errors: object } {
  const classOf = (id: string) => findClass(scope.catalog, getOwn(prompt, id)?.class_type ?? "");
  const errors = validate(prompt, scope.catalog).filter((finding) => finding.severity === "error");
  const unknown = errors.find((finding) => finding.code === "missing_node_type" || finding.code === "retired_node");
  if (unknown?.node) {
    const node = getOwn(prompt, unknown.node);
    const name = node?.class_type || null;
    const extra_info = { node_id: unknown.node, class_type: name, node_title: node?._meta?.title ?? name };
    return refusal(unknown.code, unknown.message, { details: `Node ID '#${unknown.node}'`, extra_info });
  }
  const outputs = Object.keys(prompt).filter((id) => classOf(id)?.isOutput && (scope.targets?.includes(id) ?? true));
  if (outputs.length === 0) return refusal("prompt_no_outputs", "The prompt has no output node.");

  const reports = new Map<string | null, NodeReport>();
  for (const error of [...errors, ...missingFiles(prompt, scope)]) {
    const class_type = getOwn(prompt, error.node ?? "")?.class_type;
    const report = reports.get(error.node) ?? { errors: [], dependent_outputs: [], class_type };
    report.errors.push(describeError(error, prompt, scope.catalog));
    reports.set(error.node, report);
  }
  const valid = outputs.filter((output) => {
    const faults = reports.size > 0 ? [...upstream(prompt, output)].flatMap((id) => reports.get(id) ?? []) : [];
    for (const report of faults) report.dependent_outputs.push(output);
    return faults.length === 0;
  });
  const node_errors = Object.fromEntries([...reports].filter(([, report]) => report.dependent_outputs.length > 0));
  if (valid.length > 0) return { outputs: valid, node_errors };
  return { ...refusal("prompt_outputs_failed_validation", "No output of the prompt is valid."), node_errors };
}

function missingFiles(prompt: Prompt, { catalog, files }: Scope): Finding[] {
  return Object.entries(prompt).flatMap(([node, { class_type, inputs }]) => {
    const nodeClass = findClass(catalog, class_type);
    return (nodeClass ? inputSpecs(nodeClass, inputs) : []).flatMap(({ name, upload }): Finding[] => {
      const value = getOwn(inputs, name);
      if (!upload || typeof value !== "string" || value === "none" || files.named(value)) return [];
      return [
        {
          severity: "error",
          code: "custom_validation_failed",
          node,
          input: name,
          message: `${name} - No such input file: ${value}`,
        },
      ];
    });
  });
}

function upstream(prompt: Prompt, output: string): Set<string> {
  const reached = new Set([output]);
  for (const id of reached) {
    for (const value of Object.values(getOwn(prompt, id)?.inputs ?? {})) if (isLink(value)) reached.add(value[0]);
  }
  return reached;
}

function describeError({ code, node, input, message }: Finding, prompt: Prompt, catalog: Catalog): object {
  const { class_type = "", inputs = {} } = getOwn(prompt, node ?? "") ?? {};
  const nodeClass = findClass(catalog, class_type);
  const spec = nodeClass && inputSpecs(nodeClass, inputs).find(({ name }) => name === input);
  const value = getOwn(inputs, input ?? "");
  const source = isLink(value) ? findClass(catalog, getOwn(prompt, value[0])?.class_type ?? "") : undefined;
  const received = isLink(value)
    ? { linked_node: value, received_type: source?.outputs[value[1]]?.type }
    : { received_value: value };
  const extra_info = spec ? { input_name: input, input_config: describeInput(spec), ...received } : { node_id: node };
  return { type: code, message: code.replaceAll("_", " "), details: message, extra_info };
}
