import { WorkflowError } from "../finding.ts";

/** Reads through a file or a part of one. Reading past the end says that the file is truncated. */
export class ByteReader {
  readonly bytes: Uint8Array;
  /** What the file is, for messages: `PNG`. */
  readonly format: string;
  at = 0;

  constructor(bytes: Uint8Array, format: string) {
    this.bytes = bytes;
    this.format = format;
  }

  get left(): number {
    return this.bytes.length - this.at;
  }

  skip(length: number): void {
    if (!(length >= 0 && length <= this.left)) throw this.damaged();
    this.at += length;
  }

  take(length: number): Uint8Array {
    this.skip(length);
    return this.bytes.subarray(this.at - length, this.at);
  }

  damaged(): WorkflowError {
    const message = `The ${this.format} file is truncated or damaged. Save or download it again.`;
    return new WorkflowError("truncated", message);
  }

  /** A reader of the same bytes, from an offset. */
  from(offset: number): ByteReader {
    const reader = new ByteReader(this.bytes, this.format);
    reader.skip(offset);
    return reader;
  }

  /** The next bytes, as a reader of their own. */
  part(length: number): ByteReader {
    return new ByteReader(this.take(length), this.format);
  }

  rest(): Uint8Array {
    return this.take(this.left);
  }

  /** The bytes before the next zero, which is skipped. */
  untilZero(): Uint8Array {
    const end = this.bytes.indexOf(0, this.at);
    return this.take(end < 0 ? Infinity : end + 1 - this.at).subarray(0, -1);
  }

  uint(length: number, littleEndian = false): number {
    this.skip(length);
    let sum = 0;
    for (let digit = 0; digit < length; digit++)
      sum = sum * 256 + (this.bytes[littleEndian ? this.at - 1 - digit : this.at - length + digit] ?? 0);
    return sum;
  }

  /** The four letters that name a chunk or a box. */
  type(): string {
    const code = this.uint(4);
    return String.fromCharCode(code >>> 24, (code >>> 16) & 0xff, (code >>> 8) & 0xff, code & 0xff);
  }
}

/** A short name in a file's structure. Anything past `most` bytes is left off. */
export function asciiOf(bytes: Uint8Array, most = 64): string {
  return String.fromCharCode(...bytes.subarray(0, most));
}

/** Several runs of bytes as one. */
export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
