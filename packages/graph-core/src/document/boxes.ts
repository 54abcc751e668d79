import type { ByteReader } from "./byte-reader.ts";

/** The boxes that MP4, QuickTime and AVIF files are made of, from a reader's place on: all, or those of one type. */
export function* boxes(parent: ByteReader, wanted?: string): Generator<[type: string, content: ByteReader]> {
  const reader = parent.from(parent.at);
  while (reader.left >= 8) {
    const size = reader.uint(4);
    const type = reader.type();
    const length = size === 0 ? reader.left : size === 1 ? reader.uint(8) - 16 : size - 8;
    if (wanted === undefined || type === wanted) yield [type, reader.part(length)];
    else reader.skip(length);
  }
}

/** The content of each box at the end of a path of types. */
export function* boxesAt(parent: ByteReader, ...[type, ...rest]: string[]): Generator<ByteReader> {
  if (type === undefined) yield parent;
  else for (const [, box] of boxes(parent, type)) yield* boxesAt(box, ...rest);
}
