import { openAsBlob } from "node:fs";
import { open } from "node:fs/promises";
import { readInput } from "./read-input.ts";

/** A file that was named on the command line, as a request's body. One on disk is read as it is sent. */
export async function openBody(path: string): Promise<Blob> {
  const file = path === "-" ? undefined : await open(path).catch(() => undefined);
  const isOnDisk = (await file?.stat().finally(() => file.close()))?.isFile();
  const type = "application/octet-stream";
  return isOnDisk ? openAsBlob(path, { type }) : new Blob([new Uint8Array(await readInput(path))], { type });
}
