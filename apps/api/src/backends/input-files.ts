import type { Readable } from "node:stream";
import { type Backend, BackendError } from "@gesso/comfy";
import { readSentName, sentName } from "@gesso/templates/edit";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { saveUpload } from "../files/uploads.ts";
import type { Db, Row } from "../storage/database.ts";

/** Puts stored bytes in a backend's input folder, and returns the value that names them there. */
export function sendInput(
  { blobs }: Deps,
  backend: Backend,
  { sha256, extension, size, sentAs }: { sha256: string; extension: string; size: number | bigint; sentAs?: string },
): Promise<string> {
  // Named by its hash, one file can never replace another, and none is sent twice.
  const name = sentAs ?? sentName({ sha256, extension });
  return backend.sendInput({ name, size: Number(size), open: () => blobs.stream(sha256) });
}

/** The upload that a widget's value names, if `sendInput` gave that value. Sent again, it goes by the same name. */
export async function findSentInput(db: Db, value: unknown): Promise<(Row.File & { sentAs: string }) | null> {
  const where = readSentName(value);
  const file = where && (await db.file.findFirst({ where, orderBy: { id: "desc" } }));
  return file ? { ...file, sentAs: String(value) } : null;
}

/** The file that a loader's value names on a backend, as an upload of the caller's. */
export async function keepInput(
  deps: Deps,
  caller: Caller,
  { name, value }: { name: string; value: string },
): Promise<Row.File> {
  const sent = await findSentInput(deps.db, value);
  if (sent?.uploadedBy === caller.id) return sent;
  if (sent) return saveUpload(deps, caller, { name: sent.name, body: await deps.blobs.stream(sent.sha256) });
  return saveUpload(deps, caller, { name: value.replace(/ \[\w+\]$/, ""), body: await readInput(deps, name, value) });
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
