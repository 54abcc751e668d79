import { type Finding, type Json, type JsonObject, nodeLabel, type Prompt, stringifyJson } from "@gesso/graph-core";
import { asList, asObject, asText, excerpt } from "./fields.ts";

/** Rewords what `/prompt` found wrong, whether it refused the prompt or accepted a part of it. */
export function readFindings(reply: JsonObject, prompt: Prompt): Finding[] {
  const findings = Object.entries(asObject(reply.node_errors)).flatMap(([node, report]) =>
    asList(asObject(report).errors).map((error) => nodeFinding(prompt, node, asObject(error))),
  );
  if (findings.length > 0 || !reply.error) return findings;
  return [promptFinding(prompt, typeof reply.error === "string" ? { message: reply.error } : asObject(reply.error))];
}

function nodeFinding(prompt: Prompt, node: string, error: JsonObject): Finding {
  const code = asText(error.type) ?? "invalid_prompt";
  const input = asText(asObject(error.extra_info).input_name);
  const place = nodeLabel(prompt, node) + (input === null ? "" : ` · ${input}`);
  return { severity: "error", code, node, input, message: `${place}: ${explain(code, error)}` };
}

function explain(code: string, error: JsonObject): string {
  const extra = asObject(error.extra_info);
  const [type, config] = asList(extra.input_config);
  const { min, max, options } = asObject(config);
  const value = show(extra.received_value);
  const details = excerpt(asText(error.details) ?? "");
  switch (code) {
    case "required_input_missing":
      return "this input is required. Connect it or give it a value.";
    case "value_not_in_list": {
      const choices = Array.isArray(type) ? type : asList(options);
      const more = choices.length > 5 ? ` and ${choices.length - 5} more` : "";
      const next = choices.length
        ? `It has ${choices.slice(0, 5).map(show).join(", ")}${more}.`
        : "Add it there, or choose another.";
      return `${value} is not on the backend. ${next}`;
    }
    case "value_smaller_than_min":
      return `${value} is too small. Use ${min === undefined ? "a larger value" : `${show(min)} or more`}.`;
    case "value_bigger_than_max":
      return `${value} is too large. Use ${max === undefined ? "a smaller value" : `${show(max)} or less`}.`;
    case "invalid_input_type":
      return `${value} is not a valid ${asText(type) ?? "value"}. Correct the value.`;
    case "return_type_mismatch":
      return `it takes ${asText(type) ?? "one of a list"}, but is wired to ${asText(extra.received_type) ?? "another type"}. Connect a matching output.`;
    case "dependency_cycle":
      return `it is part of a loop, ${details}. Remove one of those wires.`;
    case "custom_validation_failed":
      return `the backend refused this value (${details.replace(/^\S+ - /, "")}). Correct it, or upload the file that it names.`;
    default:
      return `${backendWords(error)} Check this node and its wires.`;
  }
}

function promptFinding(prompt: Prompt, error: JsonObject): Finding {
  const code = asText(error.type) ?? "invalid_prompt";
  // Older servers name the node only in prose, and call a missing class "invalid_prompt".
  const node =
    asText(asObject(error.extra_info).node_id) ?? /^Node ID '#(.*)'$/.exec(asText(error.details) ?? "")?.[1] ?? null;
  const finding = { severity: "error", code, node, input: null } as const;
  if (node !== null && (code === "missing_node_type" || code === "invalid_prompt")) {
    const cause = `the backend has no node class ${show(prompt[node]?.class_type)}`;
    const message = `${nodeLabel(prompt, node)}: ${cause}. Install the pack that provides it, or update ComfyUI.`;
    return { ...finding, code: "missing_node_type", message };
  }
  if (code === "prompt_no_outputs")
    return { ...finding, message: "The workflow has no output. Add a node such as Save Image." };
  return {
    ...finding,
    message: `${backendWords(error)} Check the workflow for a loop of wires, and look in ComfyUI's console.`,
  };
}

function backendWords(error: JsonObject): string {
  const message = excerpt(asText(error.message) ?? "Refused").replace(/\.$/, "");
  const details = excerpt(asText(error.details) ?? "");
  return details ? `${message} (${details}).` : `${message}.`;
}

function show(value: Json | undefined): string {
  return value === undefined ? "the value" : excerpt(stringifyJson(value), 120);
}
