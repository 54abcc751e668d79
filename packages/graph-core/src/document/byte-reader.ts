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

  take(length: number): Uint8Array {
    if (!(length >= 0 && length <= this.left)) {
      throw new WorkflowError(
        "truncated",
        `The ${this.format} file is truncated or damaged. Save or download it again.`,
      );
    }
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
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
    const digits = this.take(length);
    const add = (sum: number, digit: number) => sum * 256 + digit;
    return littleEndian ? digits.reduceRight(add, 0) : digits.reduce(add, 0);
  }

  ascii(length: number): string {
    return asciiOf(this.take(length));
  }
}

/** A short name in a file's structure. Anything past 64 bytes is left off. */
export function asciiOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 64));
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
