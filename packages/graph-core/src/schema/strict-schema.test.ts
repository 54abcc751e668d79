import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { bundledCatalog } from "../catalog/bundled.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import { catalog } from "../testing/catalog.ts";
import { nodeFromAnswer, promptFromAnswer } from "./read-answer.ts";
import { checkStrictLimits } from "./strict-limits.ts";
import { strictCatalogSchema, strictNodeSchema, strictPromptSchema } from "./strict-schema.ts";

const KEYWORDS = [
  "type",
  "description",
  "properties",
  "required",
  "additionalProperties",
  "items",
  "enum",
  "anyOf",
  "$ref",
  "$defs",
];

/** What a schema has that structured outputs refuse. */
function breaches(schema) {
  const { properties = {}, $defs = {}, anyOf = [], items = [] } = schema;
  const isClosed = schema.additionalProperties === false && String(schema.required) === String(Object.keys(properties));
  return [
    ...Object.keys(schema).filter((keyword) => !KEYWORDS.includes(keyword)),
    ...(schema.type === "object" && !isClosed ? ["open object"] : []),
    ...(schema.$ref && Object.keys(schema).length > 1 ? ["keyword beside $ref"] : []),
    ...(Boolean(schema.type) === Boolean(schema.$ref ?? schema.anyOf) ? ["not one of type, $ref and anyOf"] : []),
    ...[...Object.values(properties), ...Object.values($defs), ...anyOf, items].flat().flatMap(breaches),
  ];
}

/** An answer that fits a schema, with the first or the last of each choice. */
function answerTo(schema, end) {
  if (schema.$ref) return schema.$ref.endsWith("link") ? { node: "1", output: 0 } : [];
  if (schema.anyOf) return answerTo(schema.anyOf.at(end), end);
  if (schema.enum) return schema.enum.at(end);
  if (schema.type === "array")
    return Array(Number(/^From (\d+)/.exec(schema.description)?.[1] ?? 1)).fill(answerTo(schema.items, end));
  if (schema.type !== "object") return { string: "a", integer: 1, number: 1, boolean: true, null: null }[schema.type];
  return Object.fromEntries(Object.entries(schema.properties).map(([name, inner]) => [name, answerTo(inner, end)]));
}

test("each bundled class keeps to the subset, and its answers give the inputs that it requires and no others", () => {
  const bundled = bundledCatalog();
  for (const [name, nodeClass] of Object.entries(bundled.classes)) {
    const schema = strictNodeSchema(name, bundled);
    expect(breaches(schema), name).toEqual([]);
    checkStrictLimits(schema, "");
    for (const end of [0, -1]) {
      const { inputs } = nodeFromAnswer(answerTo(schema, end), bundled);
      const specs = inputSpecs(nodeClass, inputs);
      const lacking = specs.filter((spec) => !spec.optional && !Object.hasOwn(inputs, spec.name));
      const stray = Object.keys(inputs).filter((input) => !specs.some((spec) => spec.name === input));
      expect([...lacking, ...stray], name).toEqual([]);
    }
  }
});

test("an answer becomes a prompt: nulls go, options and rows are flattened, and wires replace values", () => {
  const from = (node) => ({ node, output: 0 });
  const node = (id, class_type, inputs, wires = []) => ({ id, class_type, inputs, wires });
  const nodes = [
    node("1", "Sampler", { seed: 1, steps: 4, method: "heun", model: null, positive: null, tiled: null }, [
      { input: "steps", ...from("5") },
    ]),
    node("2", "Resize", { mode: { __option__: "scale", factor: 2 }, sharp: false }),
    node("3", "Batch", { images: [from("1"), from("2")] }),
    node("__proto__", "Palette", { colors: '["#fff"]' }),
  ];
  const schema = strictCatalogSchema(Object.keys(catalog.classes), catalog);
  expect(breaches(schema)).toEqual([]);
  expect(new Ajv2020().validate(schema, { nodes })).toBe(true);
  expect(Object.values(promptFromAnswer({ nodes }, catalog)).map(({ inputs }) => inputs)).toEqual([
    { seed: 1, steps: ["5", 0], method: "heun" },
    { mode: "scale", "mode.factor": 2, sharp: false },
    { "images.image0": ["1", 0], "images.image1": ["2", 0] },
    { colors: { __value__: ["#fff"] } },
  ]);
});

test("the format with no classes lists inputs by name", () => {
  const inputs = [
    { name: "a", value: 1 },
    { name: "b", value: { node: "2", output: 1 } },
  ];
  const answer = { nodes: [{ id: "1", class_type: "Any", inputs }] };
  expect(breaches(strictPromptSchema())).toEqual([]);
  expect(new Ajv2020().validate(strictPromptSchema(), answer)).toBe(true);
  expect(promptFromAnswer(answer, catalog)).toEqual({ 1: { class_type: "Any", inputs: { a: 1, b: ["2", 1] } } });
});

const blank = { id: "1", class_type: "Blank", inputs: {} };
test.each([
  [{ 1: blank }, 'no list of "nodes"'],
  [{ nodes: [blank, blank] }, "two nodes have the id"],
  [{ nodes: [{ ...blank, inputs: { width: {} } }] }, "is not a link"],
  [{ nodes: [{ id: "1", class_type: "Batch", inputs: { images: [1, 2, 3, 4] } }] }, "takes 3"],
])("%j is refused", (answer, cause) => {
  expect(() => promptFromAnswer(answer, catalog)).toThrow(cause);
});

test("a whole catalog is refused by its figures, and many optional inputs get a warning", () => {
  const bundled = bundledCatalog();
  const check = (names) => checkStrictLimits(strictCatalogSchema(names, bundled), "Choose.");
  expect(() => check(Object.keys(bundled.classes))).toThrow(/properties \(the limit is 5,000\).*Choose\./);
  expect(
    check(Object.keys(bundled.classes).filter((name) => name.startsWith("Wan") && !bundled.classes[name].paid)),
  ).toContain("Anthropic");
  expect(check(["KSampler", "CLIPTextEncode", "SaveImage"])).toBeUndefined();
});
