import { WorkflowError } from "../finding.ts";
import { asArray, asObject, isJsonObject, type Json, type JsonObject } from "../json/json.ts";

/** OpenAI's limits on the schema of a structured output. */
const LIMITS = [
  ["properties", 5000, "properties"],
  ["depth", 10, "levels of nesting"],
  ["enumValues", 1000, "options in its lists"],
  ["characters", 120_000, "characters in its names and options"],
  ["longEnum", 15_000, "characters in one list of more than 250 options"],
] as const;

/** Anthropic's limit on properties that may be of several types, null among them. */
const MOST_UNIONS = 16;

type Size = Record<(typeof LIMITS)[number][0] | "unions", number>;

/** Refuses a strict schema that is past every provider's limits, with `advice`. Warns if only Anthropic would refuse it. */
export function checkStrictLimits(schema: JsonObject, advice: string): string | undefined {
  const size = measure(schema);
  const past = LIMITS.filter(([key, most]) => size[key] > most).map(
    ([key, most, what]) => `${size[key].toLocaleString("en")} ${what} (the limit is ${most.toLocaleString("en")})`,
  );
  if (past.length > 0)
    throw new WorkflowError(
      "schema_too_large",
      `This schema is too large for structured outputs: it has ${past.join(", and ")}. ${advice}`,
    );
  if (size.unions <= MOST_UNIONS) return undefined;
  return `This schema has ${size.unions} optional or many-typed properties. OpenAI accepts that, but Anthropic's limit is ${MOST_UNIONS}. ${advice}`;
}

function measure(root: JsonObject): Size {
  const size: Size = { properties: 0, depth: 0, enumValues: 0, characters: 0, longEnum: 0, unions: 0 };
  const lengthOf = (texts: Json[]) => texts.reduce<number>((sum, text) => sum + String(text).length, 0);
  function visit(schema: Json | undefined, above: number): void {
    if (!isJsonObject(schema)) return;
    const depth = above + Number(schema.type === "object");
    const [properties, definitions, options] = [
      asObject(schema.properties),
      asObject(schema.$defs),
      asArray(schema.enum),
    ];
    size.depth = Math.max(size.depth, depth);
    size.properties += Object.keys(properties).length;
    size.enumValues += options.length;
    size.characters += lengthOf([...Object.keys(properties), ...Object.keys(definitions), ...options]);
    if (options.length > 250) size.longEnum = Math.max(size.longEnum, lengthOf(options));
    if (schema.anyOf) size.unions++;
    // Every definition is used at most one level down, or has no object inside it.
    for (const inner of [
      ...Object.values(properties),
      ...Object.values(definitions),
      ...asArray(schema.anyOf),
      schema.items,
    ])
      visit(inner, depth);
  }
  visit(root, 0);
  return size;
}
