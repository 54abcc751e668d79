import type { Json, JsonObject } from "../json/json.ts";
import { quote } from "../wording.ts";

/** An object with just these properties, all of them required. */
export function closedObject(properties: JsonObject): JsonObject {
  return { type: "object", properties, required: Object.keys(properties), additionalProperties: false };
}

/**
 * A schema for one plain value, with only the keywords that structured outputs accept. Its bounds and its default move
 * into the description. With `whenNull`, which says what null means, it takes null too.
 */
export function strictValue(
  schema: JsonObject,
  about: { text?: string; default?: Json; whenNull?: string },
): JsonObject {
  const { minimum, maximum } = schema;
  const bounds = [minimum !== undefined && `at least ${minimum}`, maximum !== undefined && `at most ${maximum}`].filter(
    Boolean,
  );
  const sentences = [
    about.text,
    bounds.length > 0 && `Must be ${bounds.join(" and ")}.`,
    about.default !== undefined && `Default: ${quote(about.default)}.`,
    about.whenNull,
  ];
  const description = sentences.filter(Boolean).join(" ");
  const shape = shapeOf(schema);
  const options = Array.isArray(shape.anyOf) ? shape.anyOf : [shape];
  const nullable = about.whenNull === undefined ? shape : { anyOf: [...options, { type: "null" }] };
  // OpenAI refuses any keyword beside a `$ref`.
  return description && !nullable.$ref ? { description, ...nullable } : nullable;
}

function shapeOf({ minimum: _min, maximum: _max, ...shape }: JsonObject): JsonObject {
  const { enum: options, items } = shape;
  if (typeof items === "object" && items && !Array.isArray(items)) return { ...shape, items: shapeOf(items) };
  if (!Array.isArray(options) || shape.type) return shape;
  const typed = (["string", "number", "boolean"] as const)
    .map((type) => ({ type, enum: options.filter((option) => typeof option === type) }))
    .filter((each) => each.enum.length > 0);
  return typed.length > 1 ? { anyOf: typed } : (typed[0] ?? { type: "null" });
}
