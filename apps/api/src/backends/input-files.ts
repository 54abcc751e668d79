import type { Readable } from "node:stream";
import { type Backend, BackendError } from "@gesso/comfy";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import type { Db, Row } from "../storage/database.ts";

/** Puts stored bytes in a backend's input folder, and returns the value that names them there. */
export async function sendInput(
  { blobs }: Deps,
  backend: Backend,
  { sha256, extension, size }: { sha256: string; extension: string; size: number | bigint },
): Promise<string> {
  // Named by its hash, one file can never replace another, and none is sent twice.
  const name = `gesso-${sha256}${extension}`;
  const isThere = (await backend.inputSize(name)) === Number(size);
  return isThere ? name : backend.upload({ name, body: new Blob([await blobs.read(sha256)]) });
}

/** The upload that a widget's value names, if `sendInput` gave that value. */
export async function findSentInput(db: Db, value: unknown): Promise<Row.File | null> {
  const [, sha256, extension = ""] = (typeof value === "string" && /^gesso-([0-9a-f]{64})(\.\w+)?$/.exec(value)) || [];
  return sha256 ? db.file.findFirst({ where: { sha256, extension }, orderBy: { id: "desc" } }) : null;
}

/** Streams the file that a loader's value names on a backend: `a/b.png`, or `b.png [output]`. */
export async function readInput({ backends }: Deps, name: string, value: string): Promise<Readable> {
  const [, filename = value, type = "input"] = /^(.*) \[(input|output|temp)\]$/s.exec(value) ?? [];
  const missing = new GessoError("not_found", `Backend "${name}" has no file ${JSON.stringify(value)}. Upload it.`);
  if (/^[\\/]|(^|[\\/])\.\.([\\/]|$)/.test(filename)) throw missing;
  return (await backends.get(name)).client.download({ filename, subfolder: "", type }).catch((error) => {
    throw error instanceof BackendError && error.code === "file_missing" ? missing : error;
  });
}
