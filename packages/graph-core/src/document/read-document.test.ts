import fc from "fast-check";
import { zlibSync } from "fflate";
import { describe, expect, test } from "vitest";
import { WorkflowError } from "../finding.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { bytes, containers, png } from "../testing/media.ts";
import { readDocument } from "./read-document.ts";

const prompt = { 1: { class_type: "Text", inputs: { text: `café 狐 🦊 ${"long ".repeat(60)}` } } };
const text = JSON.stringify(prompt, null, 1).replaceAll("\n", "\r\n");
const utf32 = (source) => new Uint8Array(Uint32Array.from(source, (letter) => letter.codePointAt(0)).buffer);

function codeOf(input, limits) {
  try {
    readDocument(input, { ...DEFAULT_LIMITS, ...limits });
    return "read";
  } catch (error) {
    if (error instanceof WorkflowError) return error.code;
    throw error;
  }
}

test.each([
  ["a string", `\uFEFF${text}`],
  ["UTF-8 with a mark", bytes(`\uFEFF${text}`)],
  ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["UTF-32", utf32(`\uFEFF${text}`)],
])("JSON is read from %s", (_, input) => expect(readDocument(input)).toEqual(prompt));

test("a legacy code page is refused by line", () => {
  expect(() => readDocument(Buffer.from('{\n"a": "café au lait"}', "latin1"))).toThrow(
    /Line 2 .* Save the file as UTF-8/,
  );
});

describe.each(Object.entries(containers))("%s", (_, make) => {
  const file = make(text);

  test("gives its prompt", () => expect(readDocument(file)).toEqual({ prompt }));

  test("is called truncated when cut short", () => expect(codeOf(file.subarray(0, -40))).toBe("truncated"));

  test("with another program's prompt has no workflow", () => expect(codeOf(make("a red fox"))).toBe("no_metadata"));

  test("is read or clearly refused, whatever the damage", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(110), fc.nat(255)), { maxLength: 4 }), (edits) => {
        const damaged = file.slice();
        for (const [at, value] of edits) damaged[at] = value;
        expect(codeOf(damaged)).toMatch(/^[a-z_]+$/);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test.each([
  ["comf", "prompt\0", text],
  ["zTXt", "prompt\0\0", zlibSync(bytes(text))],
  ["iTXt", "prompt\0\0\0en\0\0", text],
  ["iTXt", "prompt\0\x01\0\0\0", zlibSync(bytes(text))],
])("a PNG's %s chunk is read", (...chunk) => {
  expect(readDocument(png([chunk, ["tEXt", 'workflow\0{"nodes": []}']]))).toEqual({ prompt, workflow: { nodes: [] } });
});

test("a video's comment may hold the prompt, encoded twice", () => {
  expect(readDocument(containers.WebM(JSON.stringify({ prompt: text }), "COMMENT"))).toEqual({ prompt });
});

test("each limit is enforced", () => {
  const bomb = png([["zTXt", "prompt\0\0", zlibSync(new Uint8Array(2 ** 21))]]);
  expect(() => readDocument(bomb, { ...DEFAULT_LIMITS, jsonBytes: 2 ** 20 })).toThrow(/limit of 1 MB/);
  expect(() => readDocument(png([], 10_001))).toThrow(/100 megapixels/);
  expect(codeOf(png([]), { mediaBytes: 10 })).toBe("too_large");
  expect(codeOf(text, { jsonBytes: 10 })).toBe("too_large");
});

test.each([
  ["", /empty/],
  ["hello", /neither JSON nor/],
  ["<!DOCTYPE html>", /web page/],
  ["```json\n{}", /Markdown fence/],
  ["GIF89a", /from GIF files/],
])("%j is refused with its cause", (content, cause) => expect(() => readDocument(bytes(content))).toThrow(cause));
