import fc from "fast-check";
import { zlibSync } from "fflate";
import { expect, test } from "vitest";
import { sameJson } from "../json/json.ts";
import { parseJson } from "../json/parse-json.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { mutated, seeded, spliced, unlessRefused } from "../testing/fuzz.ts";
import { big, bytes, containers, exif, id3, id3Frame, jpeg, png } from "../testing/media.ts";
import { findHalves } from "./find-halves.ts";
import { readDocument } from "./read-document.ts";

const prompt = {
  1: { class_type: "A", inputs: { seed: 2n ** 64n - 1n, a: "狐}" } },
  2: { class_type: "B", inputs: {} },
};
const json = stringifyJson(prompt);
const read = (input) => unlessRefused(() => findHalves(readDocument(input)));
const hasHalf = (halves) => halves === undefined || Boolean(halves.prompt ?? halves.workflow);
const marks = fc.constantFrom("", ...'{}[]",:\\`~\n\r 0e-.', "```", "```json\n", "NaN", "\0", "\uFEFF", "1".repeat(17));

const files = {
  ...Object.fromEntries(Object.entries(containers).map(([name, make]) => [name, make(json)])),
  "compressed PNG": png([["iTXt", "prompt\0\x01\0\0\0", zlibSync(bytes(json))]]),
  "JPEG with comments": jpeg([0xe1, "Exif\0\0", exif(0x9286, bytes("ASCII\0\0\0", json), true)], [0xfe, json]),
  "compressed ID3": id3(4, 0x80, id3Frame("COMM", 9, bytes(big(0), zlibSync(bytes([3], "eng\0", json))))),
  "UTF-16": Buffer.from(`\uFEFF${json}`, "utf16le"),
  "UTF-32": new Uint8Array(Uint32Array.from(json, (letter) => letter.codePointAt(0)).buffer),
};

test.each(Object.entries(files))("a damaged %s file is read or refused", (_, file) => {
  expect(read(file).prompt).toEqual(prompt);
  const pieces = fc.array(fc.oneof(fc.constantFrom(0, 1, 0x7f, 0xff), fc.nat(255)), { maxLength: 4 });
  const overwritten = fc.array(fc.tuple(fc.noBias(fc.nat(file.length)), pieces), { maxLength: 3 }).map((edits) => {
    const copy = [...file];
    for (const [at, piece] of edits) copy.splice(at, piece.length, ...piece);
    return copy;
  });
  fc.assert(
    fc.property(fc.oneof(spliced([...file], pieces), overwritten), (damaged) => hasHalf(read(bytes(damaged)))),
    seeded(300),
  );
});

test.each([
  ["a fence", `Hi\n\`\`\`json\n${json}\n\`\`\`\n~~~\n{"a":1}\n~~~`],
  ["words", `Here: ${json} there`],
  ["a string", JSON.stringify(stringifyJson({ prompt: json }))],
  ["the clipboard", `<span data-metadata="${btoa('{"nodes":[{"id":1,"inputs":[{}]}],"links":[],"subgraphs":[]}')}">`],
])("damaged text with %s is read or refused", (_, text) => {
  const check = (damaged) => hasHalf(read(bytes(damaged)));
  fc.assert(fc.property(spliced(text, marks), check), seeded(500));
});

test("words around a workflow never change it", () => {
  const words = fc.array(fc.oneof(marks, fc.string()), { maxLength: 6 }).map((parts) => parts.join(""));
  const check = (before, after) => {
    const halves = read(`${before}\n\`\`\`json\n${json}\n\`\`\`\n${after}`);
    return halves === undefined || sameJson(halves.prompt, prompt);
  };
  fc.assert(fc.property(words, words, check), seeded(500));
});

test("a mangled history gives a workflow or is refused", () => {
  const history = { id: { prompt: [1, "id", prompt, { extra_pnginfo: { workflow: { nodes: [] } } }, ["2"]] } };
  fc.assert(
    fc.property(mutated(history), (document) => hasHalf(read(stringifyJson(document)))),
    seeded(300),
  );
});

test("damaged JSON is read as JSON.parse reads it, but for exact numbers, or is refused as it is", () => {
  const text = '{"a":[18446744073709551615,-1.5e+300,1e17,0.10000000000000000555,true],"b\\"":{"c":9007199254740993}}';
  const rounded = (value) => JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? Number(inner) : inner));
  const native = (damaged) => {
    try {
      return rounded(JSON.parse(damaged));
    } catch {
      return undefined;
    }
  };
  const check = (damaged) =>
    damaged.includes("NaN") || rounded(unlessRefused(() => parseJson(damaged))) === native(damaged);
  fc.assert(fc.property(spliced(text, marks), check), seeded(2000));
});
