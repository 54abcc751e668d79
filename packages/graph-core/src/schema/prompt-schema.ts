import type { Catalog } from "../catalog/catalog.ts";
import type { JsonObject } from "../json/json.ts";
import { inputsSchema } from "./inputs-schema.ts";
import { definitionName, requireClass } from "./schema-classes.ts";

const DIALECT = "https://json-schema.org/draft/2020-12/schema";

const LINK: JsonObject = {
  description: "A wire: the id of a node, and the index of one of its outputs.",
  type: "array",
  prefixItems: [{ type: "string" }, { type: "integer", minimum: 0 }],
  items: false,
  minItems: 2,
};

const ANY_INPUT: JsonObject = {
  description: 'A wire or a value. Every array is taken for a wire, so a list is written {"__value__": [...]}.',
  anyOf: [{ $ref: "#/$defs/link" }, { not: { type: "array" } }],
};

const SHARED: JsonObject = {
  link: LINK,
  input: ANY_INPUT,
  integerText: {
    description: "A whole number as text, which keeps it exact past 2^53.",
    type: "string",
    pattern: "^[+-]?[0-9]+$",
  },
  numberText: { type: "string", pattern: "^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]+)?$" },
};

/** A JSON Schema (2020-12) for ComfyUI's prompt format, with any classes. */
export function promptSchema(): JsonObject {
  const inputs = { type: "object", additionalProperties: { $ref: "#/$defs/input" } };
  return promptOf(nodeOf({ type: "string", minLength: 1 }, inputs), { link: LINK, input: ANY_INPUT });
}

/** A JSON Schema for one node of a class. */
export function nodeSchema(className: string, catalog: Catalog): JsonObject {
  return { $schema: DIALECT, ...classSchema(className, catalog), $defs: SHARED };
}

/** A JSON Schema for prompts made of these classes. */
export function catalogSchema(classNames: string[], catalog: Catalog): JsonObject {
  const classes = classNames.map((name) => [definitionName(name), classSchema(name, catalog)]);
  const byClass = classNames.map((name) => when({ const: name }, { $ref: `#/$defs/${definitionName(name)}` }));
  // Validators that compile a schema nest one block for each entry of a list, which a thousand entries overflow.
  const groups: JsonObject[] = [];
  for (let at = 0; at < classNames.length; at += 32)
    groups.push(when({ enum: classNames.slice(at, at + 32) }, { allOf: byClass.slice(at, at + 32) }));
  const node = { ...nodeOf({ enum: classNames }, { type: "object" }), allOf: groups };
  return promptOf(node, { ...SHARED, ...Object.fromEntries(classes) });
}

function when(className: JsonObject, rule: JsonObject): JsonObject {
  // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
  return { if: { properties: { class_type: className }, required: ["class_type"] }, then: rule };
}

function promptOf(node: JsonObject, definitions: JsonObject): JsonObject {
  return {
    $schema: DIALECT,
    title: "ComfyUI prompt",
    description: "A workflow in API format: nodes by id.",
    type: "object",
    minProperties: 1,
    additionalProperties: node,
    $defs: definitions,
  };
}

function nodeOf(className: JsonObject, inputs: JsonObject): JsonObject {
  const _meta = { type: "object", properties: { title: { type: "string" } } };
  return { type: "object", properties: { class_type: className, inputs, _meta }, required: ["class_type", "inputs"] };
}

function classSchema(className: string, catalog: Catalog): JsonObject {
  const { title, description, inputs, outputs } = requireClass(className, catalog);
  const gives = outputs.map(({ name, type }, at) => `${at} ${name === type ? type : `${name} (${type})`}`).join(", ");
  const about = [description, gives && `Outputs: ${gives}.`].filter(Boolean).join("\n");
  return {
    title,
    ...(about && { description: about }),
    ...nodeOf({ const: className }, { type: "object", ...inputsSchema(inputs, { className, catalog }) }),
  };
}
