import { crc32, deflateSync } from "node:zlib";
import { Canvas, range } from "./canvas.ts";

/** Something that `gesso validate` must refuse, and what it must say. */
export interface BadInput {
  name: string;
  /** Text, bytes, or data to write as JSON. */
  content(): unknown;
  says: RegExp;
  /** The file is padded with zeros to this many bytes. */
  size?: number;
  /** It comes on stdin, followed by this for ever. */
  endless?: string;
}

const MB = 2 ** 20;

function png(...chunks: [string, Buffer][]): Buffer {
  const header = Buffer.from([0, 0, 0, 1, 0, 0, 0, 1, 8, 2, 0, 0, 0]);
  const framed = [["IHDR", header], ...chunks].map(([type, data]) => {
    const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    chunk.writeUInt32BE(data.length);
    chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
    return chunk;
  });
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...framed]);
}

/** Subgraphs that each hold so many instances of the one that `next` names. */
function nested(count: number, instances: number, next: (at: number) => number | undefined) {
  const root = new Canvas();
  root.add("level 0", []);
  const definitions = range(count).map((at) => {
    const canvas = new Canvas(root.ids);
    const type = next(at) === undefined ? "EmptyImage" : `level ${next(at)}`;
    return canvas.definition(`level ${at}`, [], range(instances).map(() => canvas.add(type, ["IMAGE"]))[0]);
  });
  return root.workflow(definitions);
}

function rerouteLoop(count: number) {
  const canvas = new Canvas();
  const last = range(count).reduce(
    (from) => canvas.add("Reroute", ["IMAGE"], { wires: { "": from } }),
    [count, 0, "IMAGE"],
  );
  canvas.add("SaveImage", [], { values: ["out"], wires: { images: last } });
  return canvas.workflow();
}

const filled = (piece: string, says = /GESSO_MAX_JSON_VALUES/): BadInput => ({
  name: `32 MB of ${piece}`,
  content: () => `{"nodes":[],"links":[${piece.repeat((32 * MB - 30) / piece.length)}0]}`,
  says,
});

/** One of each kind that could cost much time or memory. */
export const BAD_INPUTS: BadInput[] = [
  { name: "200 MB of text", content: () => '{"nodes": [], "note": "', size: 200 * MB, says: /GESSO_MAX_JSON_MB/ },
  { name: "a PNG of 201 MB", content: () => png(), size: 201 * MB, says: /GESSO_MAX_MEDIA_MB/ },
  { name: "endless JSON on stdin", content: () => '{"nodes": [', endless: "0,", says: /GESSO_MAX_JSON_MB/ },
  { name: "an endless PNG on stdin", content: () => png(), endless: "x", says: /GESSO_MAX_MEDIA_MB/ },
  {
    name: "a PNG that unpacks to 500 MB",
    content: () =>
      png(["zTXt", Buffer.concat([Buffer.from("workflow\0\0"), deflateSync(Buffer.alloc(500 * MB, " "))])]),
    says: /GESSO_MAX_JSON_MB/,
  },
  filled("[", /GESSO_MAX_JSON_DEPTH/),
  filled("0,"),
  filled("{},"),
  filled("NaN,"),
  {
    name: "500,000 nodes in API format",
    content: () => Object.fromEntries(range(500_000).map((at) => [at, { class_type: "ImageInvert", inputs: {} }])),
    says: /GESSO_MAX_NODES/,
  },
  {
    name: "subgraphs that expand to 10^30 nodes",
    content: () => nested(30, 10, (at) => (at < 29 ? at + 1 : undefined)),
    says: /GESSO_MAX_NODES/,
  },
  {
    name: "10,000 subgraphs in a ring",
    content: () => nested(10_000, 1, (at) => (at + 1) % 10_000),
    says: /contains itself/,
  },
  { name: "2 reroutes in a loop", content: () => rerouteLoop(2), says: /circle/ },
  { name: "19,000 reroutes in a loop", content: () => rerouteLoop(19_000), says: /circle/ },
];
