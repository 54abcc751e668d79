import type { JsonObject } from "@gesso/graph-core";
import type { Inputs, Param, Value } from "./param.ts";
import { isRequired } from "./param.ts";

/** A JSON Schema (2020-12) for the `inputs` of a run. */
export function inputSchema(params: Param[]): JsonObject {
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: Object.fromEntries(params.map((param) => [param.name, propertySchema(param)])),
    required: params.filter(isRequired).map((param) => param.name),
    additionalProperties: false,
  };
}

/** A value as apps get it: an integer past 2^53 is a decimal string, which every JSON parser keeps exact. */
export function publicValue(value: Value): string | number | boolean {
  return typeof value === "bigint" ? String(value) : value;
}

/** Values by name, as apps get them. */
export function publicInputs(inputs: Inputs): Record<string, string | number | boolean> {
  return Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, publicValue(value)]));
}

function propertySchema(param: Param): JsonObject {
  return {
    ...typeSchema(param),
    ...(param.label && { title: param.label }),
    ...(param.help && { description: param.help }),
    ...(param.default !== undefined && { default: publicValue(param.default) }),
  };
}

function typeSchema({ type, min, max, options = [] }: Param): JsonObject {
  const range = { ...(min !== undefined && { minimum: min }), ...(max !== undefined && { maximum: max }) };
  switch (type) {
    case "int":
    case "seed": {
      const isWide = typeof (max ?? 0n) === "bigint" || typeof min === "bigint";
      return isWide ? { type: ["integer", "string"], pattern: "^-?[0-9]+$", ...range } : { type: "integer", ...range };
    }
    case "float":
      return { type: "number", ...range };
    case "bool":
      return { type: "boolean" };
    case "choice":
      return { enum: options.map(publicValue) };
    case "text":
      return { type: "string" };
    case "model":
      return { type: "string", minLength: 1 };
    case "image":
    case "mask":
    case "file":
      return { type: "string", minLength: 1, description: "The id of a file sent to POST /v1/files." };
  }
}
