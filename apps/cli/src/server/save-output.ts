import { createHash, randomUUID } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import { basename, join, parse } from "node:path";
import { pipeline } from "node:stream/promises";
import { CliError } from "../cli-error.ts";
import type { Connection } from "./connect.ts";

/** Downloads a file into a folder, checked against any hash that it has, and returns its path. None is overwritten. */
export async function saveOutput(
  server: Connection,
  output: { url: string; filename: string; sha256?: string },
  folder: string,
): Promise<string> {
  const partial = join(folder, `.gesso-${randomUUID()}`);
  try {
    const { body } = await server.rest(output.url.slice(server.url.length));
    await pipeline(body ?? [], createWriteStream(partial));
    const sha256 = await hashFile(partial);
    if (sha256 !== (output.sha256 ?? sha256)) {
      throw new CliError(
        "bad_reply",
        `${output.filename} arrived damaged, and was not saved. Download it from ${output.url}.`,
      );
    }
    const { name, ext } = parse(basename(output.filename));
    for (let copy = 1; ; copy++) {
      const path = join(folder, `${name}${copy > 1 ? `-${copy}` : ""}${ext}`);
      if (await claim(path)) await rename(partial, path);
      if ((await hashFile(path).catch(() => undefined)) === sha256) return path;
    }
  } finally {
    await rm(partial, { force: true });
  }
}

/** Takes a name, unless a file has it: runs side by side may be saving into the same folder. */
async function claim(path: string): Promise<boolean> {
  try {
    await (await open(path, "wx")).close();
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

async function hashFile(path: string): Promise<string> {
  const hash = createHash("sha256");
  await pipeline(createReadStream(path), hash);
  return hash.digest("hex");
}
