import { createHash, randomUUID } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { basename, dirname, join, parse } from "node:path";
import { pipeline } from "node:stream/promises";
import { CliError } from "../cli-error.ts";
import type { Connection } from "./connect.ts";

interface Remote {
  url: string;
  filename: string;
  sha256?: string;
}

/** Downloads a file into a folder, checked against any hash that it has, and returns its path. None is overwritten. */
export function saveOutput(server: Connection, output: Remote, folder: string): Promise<string> {
  return download(server, { ...output, folder }, async (partial, sha256) => {
    const { name, ext } = parse(basename(output.filename));
    for (let copy = 1; ; copy++) {
      const path = join(folder, `${name}${copy > 1 ? `-${copy}` : ""}${ext}`);
      if (await claim(path)) await rename(partial, path);
      if ((await hashFile(path).catch(() => undefined)) === sha256) return path;
    }
  });
}

/** Downloads a file of an engine's folder to its own path there. It replaces an earlier export, as engines go by names. */
export async function saveExport(server: Connection, file: Remote, root: string): Promise<string> {
  const path = pathIn(root, file.filename);
  await mkdir(dirname(path), { recursive: true });
  return download(server, { ...file, folder: dirname(path) }, (partial) => rename(partial, path).then(() => path));
}

/** Where a file goes whose name from the server has folders. One that could lead out of the root is refused. */
export function pathIn(root: string, filename: string): string {
  const parts = filename.split("/");
  if (parts.some((part) => /^\.*$|[\\:]/.test(part)))
    throw new CliError("bad_reply", `The file "${filename}" would lie outside ${root}, and was not saved.`);
  return join(root, ...parts);
}

async function download(
  server: Connection,
  file: Remote & { folder: string },
  place: (partial: string, sha256: string) => Promise<string>,
): Promise<string> {
  const partial = join(file.folder, `.gesso-${randomUUID()}`);
  try {
    const { body } = await server.rest(file.url.slice(server.url.length));
    await pipeline(body ?? [], createWriteStream(partial));
    const sha256 = await hashFile(partial);
    if (sha256 === (file.sha256 ?? sha256)) return await place(partial, sha256);
    throw new CliError(
      "bad_reply",
      `${file.filename} arrived damaged, and was not saved. Download it from ${file.url}.`,
    );
  } finally {
    await rm(partial, { force: true });
  }
}

/** Takes a name, unless a file has it: runs side by side may be saving into the same folder. */
export async function claim(path: string): Promise<boolean> {
  try {
    await (await open(path, "wx")).close();
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

/** A file's SHA-256. */
export async function hashFile(path: string): Promise<string> {
  const hash = createHash("sha256");
  await pipeline(createReadStream(path), hash);
  return hash.digest("hex");
}
