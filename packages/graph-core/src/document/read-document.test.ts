import { zlibSync } from "fflate";
import { describe, expect, test } from "vitest";
import { WorkflowError } from "../finding.ts";
import { big, box, bytes, containers, exif, id3, id3Frame, jpeg, png } from "../testing/media.ts";
import { findHalves } from "./find-halves.ts";
import { readDocument } from "./read-document.ts";

const prompt = { 1: { class_type: "Text", inputs: { text: `café ÿ 狐 🦊 ${"long ".repeat(60)}` } } };
const text = JSON.stringify(prompt, null, 1).replaceAll("\n", "\r\n");
const utf32 = (source) => new Uint8Array(Uint32Array.from(source, (letter) => letter.codePointAt(0)).buffer);

function codeOf(input) {
  try {
    readDocument(input);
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

const both = JSON.stringify({ prompt, workflow: { nodes: [] } });
const utf16 = (source) => Buffer.from(source, "utf16le");
const userComment = (...content) => jpeg([0xe1, "Exif\0\0", exif(0x9286, bytes(...content), true)]);
const movie = (...content) => bytes(box("ftyp", "qt  "), box("mdat", "pixels"), box("moov", box("udta", ...content)));
const items = (...content) => movie(box("meta", big(0), box("ilst", ...content)));
const data = box("data", big(1), big(0), both);
const frame16 = bytes([1], utf16(`\uFEFFcomment\0\uFEFF${both}`));
const unsynchronised = (plain) => bytes([...plain].flatMap((byte) => (byte === 0xff ? [0xff, 0] : byte)));
const padded = both.replace("{", `{${" ".repeat(100)}`).replace("}}", `}${" ".repeat(70_000)}}`);

test.each([
  ["a UserComment in big-endian UTF-16", userComment("UNICODE\0", utf16(both).swap16())],
  ["a UserComment in little-endian UTF-16", userComment("UNICODE\0", utf16(both))],
  ["a UserComment called ASCII", userComment("ASCII\0\0\0", both)],
  ["a UserComment that names no encoding", userComment(both)],
  ["an ImageDescription", jpeg([0xe1, "Exif\0\0", exif(0x10e, both)])],
  ["a JPEG comment, after an encoder's", jpeg([0xfe, "Lavc61"], [0xfe, both])],
  ["a JPEG comment in two segments", jpeg([0xfe, padded.slice(0, 65_000)], [0xfe, padded.slice(65_000)])],
  ["QuickTime's comment", movie(box([0xa9, ...bytes("cmt")], big(0), both))],
  ["iTunes' comment", items(box([0xa9, ...bytes("cmt")], data))],
  ["a free-form MP4 tag", items(box("----", box("name", big(0), "comment"), data))],
  ["ID3v2.2", id3(2, 0, bytes("TXX", big(frame16.length, 3), frame16))],
  ["unsynchronised ID3v2.3", id3(3, 0x80, unsynchronised(bytes("TXXX", big(frame16.length), [0, 0], frame16)))],
  ["an unsynchronised ID3v2.4 frame", id3(4, 0, id3Frame("TXXX", 3, bytes(big(0), unsynchronised(frame16))))],
  ["a compressed ID3v2.4 frame", id3(4, 0, id3Frame("TXXX", 9, bytes(big(0), zlibSync(frame16))))],
  ["an ID3 comment", id3(4, 0, id3Frame("COMM", 0, bytes([3], "eng\0", both)))],
  ["a FLAC behind an ID3 tag", bytes(id3(4, 0, id3Frame("TIT2", 0, bytes([3], "Song"))), containers.FLAC(both))],
])("both halves are read from %s", (_, file) => {
  expect(readDocument(file)).toEqual({ prompt, workflow: { nodes: [] } });
});

test("a damaged half is reported beside the sound one", () => {
  const file = png([
    ["tEXt", "prompt\0", text],
    ["tEXt", 'workflow\0{"nodes": [}'],
  ]);
  expect(findHalves(readDocument(file))).toEqual({
    prompt,
    damaged: expect.stringMatching(/workflow in the PNG file is damaged.*column 12/),
  });
});

test("another program's settings are named as such", () => {
  const file = userComment("UNICODE\0", utf16("a fox\nSteps: 20, Sampler: Euler").swap16());
  expect(() => readDocument(file)).toThrow(/AUTOMATIC1111/);
});

test.each([
  ["", /empty/],
  ["hello", /neither JSON nor/],
  ["<!DOCTYPE html>", /web page/],
  ["```json\n{}", /Markdown fence/],
  ["version https://git-lfs.github.com/spec/v1", /git lfs pull/],
  ["https://example.com/workflow.json", /does not follow links/],
  ["{'1': {'class_type': 'Text'}}", /json.dumps/],
  ['{"nodes": [“a”]}', /curled/],
  ['{\n\u00a0"nodes": []}', /line 2, column 1.*U\+00A0/],
  ['{"nodes": [\n<<<<<<< HEAD\n]}', /merge conflict/],
  ["\x01\x02\x03\xff", /neither JSON nor/],
  ["GIF89a", /from GIF files/],
])("%j is refused with its cause", (content, cause) => expect(() => readDocument(bytes(content))).toThrow(cause));
