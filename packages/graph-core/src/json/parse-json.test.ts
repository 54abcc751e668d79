import fc from "fast-check";
import { expect, test } from "vitest";
import { allOf } from "./excerpt.ts";
import { FaultFinder } from "./fault-finder.ts";
import { sameJson } from "./json.ts";
import { parseJson } from "./parse-json.ts";
import { stringifyJson } from "./stringify-json.ts";

const SEED = { seed: 1, numRuns: 300 };
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      fc.constant(null),
      fc.boolean(),
      fc.double(),
      fc.string({ unit: "binary" }),
      fc.bigInt(2n ** 53n, 2n ** 80n),
    ),
    fc.array(tie("json"), { maxLength: 4 }),
    fc.dictionary(fc.oneof(fc.string(), fc.constantFrom("__proto__", "toJSON")), tie("json"), { maxKeys: 4 }),
  ),
}));

test("the largest seed and a bare NaN survive", () => {
  const text = '{"seed":18446744073709551615,"odd":9007199254740993,"changed":[NaN,-Infinity],"text":"NaN"}';
  expect(parseJson(text)).toEqual({
    seed: 2n ** 64n - 1n,
    odd: 2n ** 53n + 1n,
    changed: [NaN, -Infinity],
    text: "NaN",
  });
  expect(stringifyJson(parseJson(text))).toBe(text);
});

test("any value is read back as it was written", () => {
  fc.assert(
    fc.property(json, fc.record({ indent: fc.nat(2), sortKeys: fc.boolean() }), (value, options) =>
      sameJson(parseJson(stringifyJson(value, options)), value),
    ),
    SEED,
  );
});

test("a fault is found in exactly the damaged texts that JSON.parse refuses", () => {
  const accepts = (parse) => {
    try {
      parse();
      return true;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.constantFrom("", ...'"\\,:0.e-]}\n'), (whole, place, mark) => {
      const at = place % whole.length;
      const text = whole.slice(0, at) + mark + whole.slice(at + 1);
      return accepts(() => JSON.parse(text)) === accepts(() => new FaultFinder(allOf(text)).check());
    }),
    SEED,
  );
});

test("a fault is given by line and column", () => {
  expect(() => parseJson('{\r\n  "a": 1,\r\n}')).toThrow(/line 3, column 1: expected a name.*Remove the comma/);
});

test("text cut at any point is called truncated", () => {
  const text = '{"a": [true, -1.5e+3, "\\u00e9\\n", NaN]}';
  for (let end = 1; end < text.length; end++) expect(() => parseJson(text.slice(0, end))).toThrow(/truncated/);
});

test("nesting past the limit is refused", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  expect(parseJson(nested(100))).toHaveLength(1);
  expect(() => parseJson(nested(101))).toThrow(/more than 100 deep/);
  expect(() => parseJson(nested(100_000))).toThrow(/more than 100 deep/);
});

test("__proto__ is an ordinary key", () => {
  const value = parseJson('{"__proto__": {"a": NaN}}');
  expect(Object.keys(value)).toEqual(["__proto__"]);
  expect(value.a).toBeUndefined();
});

test("keys are sorted as text, and undefined is skipped", () => {
  expect(stringifyJson({ b: undefined, 9: [], 10: { z: 1, a: 2 } }, { sortKeys: true, indent: 1 })).toBe(
    '{\n "10": {\n  "a": 2,\n  "z": 1\n },\n "9": []\n}',
  );
});
