import type { Readable } from "node:stream";

/** Bytes, kept once and named by their SHA-256. */
export interface BlobStore {
  /** Resolves once the bytes would survive a power cut. If the source fails, nothing is kept. */
  put(source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<StoredBlob>;
  /** Both ends of the range are included. */
  stream(sha256: string, range?: { start: number; end: number }): Promise<Readable>;
  read(sha256: string): Promise<Buffer<ArrayBuffer>>;
  /**
   * Forgets the bytes, if they are there, and gives how many went. The caller makes sure that nothing refers to them.
   * Bytes that were last put after `putBefore` stay: whoever put them may be about to write a row that names them.
   */
  remove(sha256: string, options?: { putBefore: Date }): Promise<number>;
  /** The name of every blob, some at a time. */
  list(): AsyncIterable<string[]>;
}

/** The name and length of some stored bytes. */
export interface StoredBlob {
  sha256: string;
  size: number;
}
