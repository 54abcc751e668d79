import { expect, test } from "vitest";
import { readDocument } from "../document/read-document.ts";
import { hash53 } from "../hash.ts";
import { parseJson } from "../json/parse-json.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { patchJson } from "./patch-json.ts";
import { rewriteFile } from "./rewrite-file.ts";

const patch = (text, change) => patchJson(text, parseJson(text), change(parseJson(text)));

test("what is unchanged keeps its spelling and its order", () => {
  const text = '{"9": {"cfg": 8.0, "seed": 18446744073709551615, "t": "\\u00e9,}\\"", "n": NaN}, "1": [1e3, "a"]}\n';
  expect(patch(text, (json) => ({ ...json, 1: [1000, "b"] }))).toBe(text.replace('"a"', '"b"'));
});

test("what is new is laid out like its neighbours", () => {
  const text = '{\r\n\t"a": [1, 2],\r\n\t"b": {\r\n\t\t"c": 1\r\n\t}\r\n}';
  expect(patch(text, () => ({ a: [1, 2, 3], b: { c: 1, d: [true] } }))).toBe(
    '{\r\n\t"a": [1, 2, 3],\r\n\t"b": {\r\n\t\t"c": 1,\r\n\t\t"d": [\r\n\t\t\ttrue\r\n\t\t]\r\n\t}\r\n}',
  );
});

test("of two members with one key, the one that counts is changed", () => {
  expect(patch('{"a":1,"a":2}', () => ({ a: 3 }))).toBe('{"a":1,"a":3}');
});

test("any text can be patched into any value", () => {
  let count = 0;
  const draw = (below) => hash53(`patch ${count++}`) % below;
  const leaves = [null, true, 0.5, 2n ** 64n, "", 'a,"b"\\', "]}", Number.NaN];
  const make = (depth) => {
    const kind = depth === 0 ? 0 : draw(3);
    const items = Array.from({ length: kind ? draw(4) : 0 }, () => make(depth - 1));
    if (kind === 0) return leaves[draw(leaves.length)];
    return kind === 1 ? items : Object.fromEntries(items.map((item) => [["a", "1", "__proto__", '":'][draw(4)], item]));
  };
  for (let round = 0; round < 2000; round++) {
    const [before, after] = [make(3), make(3)];
    const patched = parseJson(patchJson(stringifyJson(before, { indent: draw(3) }), before, after));
    expect(stringifyJson(patched, { sortKeys: true })).toBe(stringifyJson(after, { sortKeys: true }));
  }
});

const json = (width) => `{"1": {"class_type": "Blank", "inputs": {"width": ${width}, "é": 1.0}}}`;
test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}\r\n`)],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["a Markdown fence", (text) => Buffer.from(`Try this:\n\`\`\`json\n${text}\n\`\`\`\nGood luck.`)],
  ["a JSON string", (text) => Buffer.from(JSON.stringify(text))],
])("a file in %s stays so", (_, encode) => {
  const rewritten = rewriteFile(encode(json(8)), readDocument(json(9)));
  expect(Buffer.from(rewritten)).toEqual(encode(json(9)));
});

test("the members of a list keep their own text when one before them goes", () => {
  const text = '[{"id": 1, "cfg": 7}, {"cfg": 8.0, "id": 2}]';
  expect(patch(text, (nodes) => nodes.slice(1))).toBe('[{"cfg": 8.0, "id": 2}]');
});
