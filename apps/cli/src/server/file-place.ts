import { createHash } from "node:crypto";
import { realpath, stat } from "node:fs/promises";
import { hostname } from "node:os";

/** Names a working file to a server without telling its path. A pipe or a terminal is no file, and has no name. */
export async function filePlace(path: string): Promise<string | undefined> {
  const real = await realpath(path).catch(() => undefined);
  if (!real || real.startsWith("/dev/fd/") || !(await stat(real)).isFile()) return undefined;
  // A browser saves the next export of `name.json` as `name (1).json`.
  const name = real.replace(/ ?\(\d+\)(?=(\.\w+)+$)/, "");
  const hash = (text: string) => createHash("sha256").update(text).digest("hex");
  return `${hash(hostname())} ${hash(`${hostname()}\n${name}`)}`;
}
