import { joinBytes } from "../document/byte-reader.ts";

/** Bytes from text (as UTF-8), lists of numbers and other bytes. */
export function bytes(...parts) {
  return joinBytes(
    parts.map((part) => (typeof part === "string" ? new TextEncoder().encode(part) : Uint8Array.from(part))),
  );
}

/** A number as big-endian bytes. */
export const big = (number, width = 4) =>
  Array.from({ length: width }, (_, at) => Math.floor(number / 256 ** (width - 1 - at)) % 256);

/** A number as little-endian bytes. */
export const little = (number, width = 4) => big(number, width).reverse();

/** A PNG with these `[type, ...content]` chunks after its pixels. */
export function png(chunks, side = 1) {
  const all = [["IHDR", big(side), big(side), [8, 2, 0, 0, 0]], ["IDAT", [0]], ...chunks, ["IEND"]];
  return bytes(
    [0x89],
    "PNG\r\n\x1a\n",
    ...all.map(([type, ...content]) => bytes(big(bytes(...content).length), type, ...content, big(0))),
  );
}

/** EXIF with one entry: in the top directory, or with `inner` in the EXIF directory, where UserComment belongs. */
export function exif(tag, content, inner = false) {
  const directory = (id, length, offset) => bytes(big(1, 2), big(id, 2), big(2, 2), big(length), big(offset), big(0));
  const pointer = inner ? directory(0x8769, 1, 26) : [];
  return bytes("MM", [0, 42], big(8), pointer, directory(tag, bytes(content).length, 26 + pointer.length), content);
}

/** A JPEG with these `[marker, ...content]` segments. */
export function jpeg(...segments) {
  const parts = segments.map(([marker, ...content]) =>
    bytes([0xff, marker], big(bytes(...content).length + 2, 2), ...content),
  );
  return bytes([0xff, 0xd8], ...parts, [0xff, 0xff, 0xda]);
}

/** An ID3v2 tag. */
export const id3 = (version, flags, frames) => bytes("ID3", [version, 0, flags], sevenBit(frames.length), frames);

/** A frame of ID3v2.4. */
export const id3Frame = (id, flags, content) => bytes(id, sevenBit(content.length), [0, flags], content);

function vorbisComments(entry) {
  return bytes(little(0), little(1), little(bytes(entry).length), entry);
}

function oggPage(packet) {
  const lengths = [...Array(Math.floor(packet.length / 255)).fill(255), packet.length % 255];
  return bytes("OggS", Array(22).fill(0), [lengths.length], lengths, packet);
}

/** A box of MP4, QuickTime or AVIF. */
export const box = (type, ...content) => bytes(big(bytes(...content).length + 8), type, ...content);
const element = (id, ...content) => bytes(id, [0x10], big(bytes(...content).length, 3), ...content);
const sevenBit = (number) => [21, 14, 7, 0].map((shift) => (number >> shift) & 0x7f);

/** For each kind of file, the smallest one with this text as its `prompt`. */
export const containers = {
  PNG: (text) => png([["tEXt", "prompt\0", text]]),
  WebP(text) {
    const data = bytes("Exif\0\0", exif(0x110, `prompt:${text}\0`));
    const body = bytes("WEBP", "VP8L", little(1), [0, 0], "EXIF", little(data.length), data);
    return bytes("RIFF", little(body.length), body);
  },
  JPEG: (text) => jpeg([0xe1, "Exif\0\0", exif(0x10f, `Prompt: ${text}\0`)]),
  FLAC(text) {
    const block = vorbisComments(`prompt=${text}`);
    return bytes("fLaC", [0x84], big(block.length, 3), block);
  },
  Opus: (text) => bytes(oggPage(bytes("OpusHead")), oggPage(bytes("OpusTags", vorbisComments(`prompt=${text}`)))),
  MP3: (text) => id3(4, 0, id3Frame("TXXX", 0, bytes([3], "prompt\0", text, [0]))),
  MP4(text) {
    const keys = box("keys", big(0), big(1), box("mdta", "prompt"));
    const values = box("ilst", box(big(1), box("data", big(1), big(0), text)));
    return bytes(box("ftyp", "isom"), box("moov", box("udta", box("meta", big(0), keys, values))));
  },
  WebM(text, name = "PROMPT") {
    const tag = element([0x67, 0xc8], element([0x45, 0xa3], name), element([0x44, 0x87], text));
    const tags = element([0x12, 0x54, 0xc3, 0x67], element([0x73, 0x73], tag));
    return bytes(element([0x1a, 0x45, 0xdf, 0xa3]), element([0x18, 0x53, 0x80, 0x67], tags));
  },
  AVIF(text) {
    const item = bytes(big(0), exif(0x110, `prompt:${text}\0`));
    const info = box("iinf", big(0), big(1, 2), box("infe", [2, 0, 0, 0], big(7, 2), big(0, 2), "Exif"));
    const head = (offset) => {
      const place = bytes(big(7, 2), big(0, 2), big(1, 2), big(offset), big(item.length));
      return bytes(box("ftyp", "avif"), box("meta", big(0), info, box("iloc", big(0), [0x44, 0], big(1, 2), place)));
    };
    return bytes(head(head(0).length + 8), box("mdat", item));
  },
  GLB(text) {
    const json = bytes(JSON.stringify({ asset: { extras: { prompt: text } }, nodes: [{ mesh: 0 }] }));
    return bytes("glTF", little(2), little(json.length + 20), little(json.length), "JSON", json);
  },
  latent(text) {
    const json = bytes(JSON.stringify({ __metadata__: { prompt: text } }));
    return bytes(little(json.length, 8), json);
  },
  EXR: (text) => bytes([0x76, 0x2f, 0x31, 1], little(2), "prompt\0string\0", little(bytes(text).length), text, [0]),
  SVG: (text) => bytes(`<?xml version="1.0"?>\n<svg><metadata>\n<![CDATA[\n${text}\n]]>\n</metadata></svg>`),
};
