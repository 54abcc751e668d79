import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { CliError } from "../cli-error.ts";

/** The bytes of a file that was named on the command line; `-` is stdin. A file above `maxBytes` is refused unread. */
export async function readInput(path: string, maxBytes = Number.POSITIVE_INFINITY): Promise<Buffer> {
  if (path === "-") return buffer(process.stdin);
  const info = await stat(path);
  if (info.isDirectory()) throw new CliError("bad_path", `${path} is a folder. Name a file.`);
  if (info.size > maxBytes)
    throw new CliError("too_large", `${path} is above the limit of ${maxBytes / 2 ** 20} MB for one file.`);
  return readFile(path);
}
