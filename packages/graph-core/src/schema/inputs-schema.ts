import type { Growth, InputSpec } from "../catalog/catalog.ts";
import { dependentSpecs } from "../catalog/input-specs.ts";
import type { JsonObject } from "../json/json.ts";
import { setOwn, unlessEmpty } from "../json/records.ts";
import { memberNames } from "./member-names.ts";
import { type Owner, valueSchema } from "./value-schema.ts";

/** The keywords that describe some inputs of a node. Others are let through, as ComfyUI ignores them. */
export function inputsSchema(specs: InputSpec[], owner: Owner): JsonObject {
  const properties: JsonObject = {};
  const patternProperties: JsonObject = {};
  const required: string[] = [];
  const allOf: JsonObject[] = [];
  for (const spec of specs) {
    const { name, grow } = spec;
    if (grow) {
      const members = memberNames(name, grow);
      Object.assign(patternProperties, growthPatterns(name, grow, owner));
      if (!grow.member.optional) required.push(...members.slice(0, grow.min));
      continue;
    }
    setOwn(properties, name, inputSchema(spec, owner));
    if (!spec.optional) required.push(name);
    for (const { option, inputs } of spec.branches ?? []) {
      const chosen = { properties: { [name]: { const: option } }, required: [name] };
      if (inputs.length > 0) allOf.push(conditional(chosen, inputsSchema(dependentSpecs(spec, option), owner)));
    }
    if (spec.children) allOf.push(conditional({ required: [name] }, inputsSchema(dependentSpecs(spec, null), owner)));
  }
  const keywords = { properties, patternProperties, required, allOf };
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => unlessEmpty(value)));
}

function conditional(condition: JsonObject, rule: JsonObject): JsonObject {
  // biome-ignore lint/suspicious/noThenProperty: JSON Schema's keyword
  return { if: condition, then: rule };
}

/** The members of an autogrow group, and no other input under its name. */
function growthPatterns(group: string, grow: Growth, owner: Owner): JsonObject {
  const literally = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const start = `${group}.${grow.names ? "" : (grow.prefix ?? "")}`;
  const ends = memberNames(group, grow).map((name) => literally(name.slice(start.length)));
  const member = `${literally(start)}(${ends.join("|")})$`;
  return { [`^${member}`]: inputSchema(grow.member, owner), [`^(?!${member})${literally(group)}\\.`]: false };
}

function inputSchema(spec: InputSpec, owner: Owner): JsonObject {
  const value = valueSchema(spec, owner);
  const description = [spec.tooltip, value ? "" : `Takes ${spec.model ? "a model, and there is none" : spec.type}.`]
    .filter(Boolean)
    .join(" ");
  const notes = { ...(description && { description }), ...(spec.default !== undefined && { default: spec.default }) };
  if (!value) return { ...notes, $ref: value === false ? "#/$defs/link" : "#/$defs/input" };
  const wrapped = { type: "object", properties: { __value__: value }, required: ["__value__"] };
  const asText = value.type === "integer" || value.type === "number" ? [{ $ref: `#/$defs/${value.type}Text` }] : [];
  return {
    ...notes,
    anyOf: [...(value.type === "array" ? [] : [value]), ...asText, { $ref: "#/$defs/link" }, wrapped],
  };
}
