import type { Readable } from "node:stream";

/** Bytes, kept once and named by their SHA-256. */
export interface BlobStore {
  /** Resolves once the bytes would survive a power cut. If the source fails, nothing is kept. */
  put(source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<StoredBlob>;
  /** Both ends of the range are included. */
  stream(sha256: string, range?: { start: number; end: number }): Promise<Readable>;
  read(sha256: string): Promise<Buffer<ArrayBuffer>>;
  /** Forgets the bytes, if they are there. The caller makes sure that nothing refers to them. */
  remove(sha256: string): Promise<void>;
}

/** The name and length of some stored bytes. */
export interface StoredBlob {
  sha256: string;
  size: number;
}
