import { type Catalog, findClass, type InputSpec } from "../catalog/catalog.ts";
import { dependentSpecs } from "../catalog/input-specs.ts";
import { WorkflowError } from "../finding.ts";
import { asArray, asId, asObject, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { parseJson } from "../json/parse-json.ts";
import { setOwn } from "../json/records.ts";
import { type Prompt, type PromptNode, wrapValue } from "../prompt/prompt.ts";
import { quote } from "../wording.ts";
import { memberNames } from "./member-names.ts";
import { OPTION } from "./strict-schema.ts";
import { type Owner, valueSchema } from "./value-schema.ts";

/** The prompt that an answer to a strict schema stands for. Only its shape is checked: `validate` judges the rest. */
export function promptFromAnswer(answer: Json, catalog: Catalog): Prompt {
  const { nodes } = asObject(answer);
  if (!Array.isArray(nodes) || nodes.length === 0) throw refusal('it has no list of "nodes"');
  const prompt: Prompt = {};
  for (const [at, node] of nodes.entries()) {
    const id = asId(asObject(node).id);
    if (id === undefined) throw refusal(`node ${at + 1} has no id`);
    if (Object.hasOwn(prompt, id)) throw refusal(`two nodes have the id ${quote(id)}`);
    setOwn(prompt, id, nodeFromAnswer(node, catalog));
  }
  return prompt;
}

/** The node of a prompt that an answer to a class's strict schema stands for. */
export function nodeFromAnswer(answer: Json, catalog: Catalog): PromptNode {
  const { class_type: className, inputs: given, wires } = asObject(answer);
  if (typeof className !== "string" || typeof given !== "object" || given === null)
    throw refusal('a node has no "class_type" or no "inputs"');
  const inputs: JsonObject = {};
  const owner = { className, catalog };
  if (Array.isArray(given)) {
    for (const { name, value = null } of given.map(asObject)) place(inputs, owner, nameOf(name), value);
  } else {
    placeAll(inputs, owner, { given, specs: findClass(catalog, className)?.inputs ?? [], above: "" });
  }
  for (const wire of asArray(wires).map(asObject)) setOwn(inputs, nameOf(wire.input), toLink(wire));
  return { class_type: className, inputs };
}

function placeAll(
  inputs: JsonObject,
  owner: Owner,
  group: { given: JsonObject; specs: InputSpec[]; above: string },
): void {
  const specs = group.specs.flatMap((spec) => [spec, ...(spec.children ? dependentSpecs(spec, null) : [])]);
  for (const [key, value] of Object.entries(group.given)) {
    const name = group.above + key;
    if (key !== OPTION)
      place(
        inputs,
        owner,
        name,
        value,
        specs.find((spec) => spec.name === name),
      );
  }
}

function place(inputs: JsonObject, owner: Owner, name: string, value: Json, spec?: InputSpec): void {
  if (value === null) return;
  const option = asObject(value)[OPTION];
  if (spec?.grow && Array.isArray(value)) {
    const names = memberNames(name, spec.grow);
    if (value.length > names.length) throw refusal(`${name} has ${value.length} entries, and takes ${names.length}`);
    for (const [at, member] of value.entries()) place(inputs, owner, names[at] ?? name, member, spec.grow.member);
  } else if (option !== undefined) {
    if (!spec) throw refusal(`the catalog has no input ${name} on ${quote(owner.className)}`);
    setOwn(inputs, name, option);
    placeAll(inputs, owner, { given: asObject(value), specs: dependentSpecs(spec, option), above: `${name}.` });
  } else if (isJsonObject(value)) {
    setOwn(inputs, name, toLink(value));
  } else {
    const isJsonText = typeof value === "string" && spec?.widget && valueSchema(spec, owner) === undefined;
    setOwn(inputs, name, wrapValue(isJsonText ? fromJsonText(value) : value, spec?.type));
  }
}

/** Text that is not JSON, such as a colour's `#ff0000`, stands for itself. */
function fromJsonText(text: string): Json {
  try {
    return parseJson(text);
  } catch (error) {
    if (error instanceof WorkflowError) return text;
    throw error;
  }
}

function toLink(link: JsonObject): Json {
  const node = asId(link.node);
  if (node === undefined || typeof link.output !== "number") throw refusal(`${quote(link)} is not a link`);
  return [node, link.output];
}

function nameOf(name: Json | undefined): string {
  if (typeof name !== "string") throw refusal("an input has no name");
  return name;
}

function refusal(cause: string): WorkflowError {
  return new WorkflowError(
    "bad_answer",
    `This answer does not fit the strict schema: ${cause}. Ask for it again, and read it with the catalog that the schema was made from.`,
  );
}
