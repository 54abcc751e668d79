import { randomUUID } from "node:crypto";
import { access, constants, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";

/** Writes a file so that a reader sees the old one or the new one, and never half. A link stays a link. */
export async function writeWhole(path: string, content: Uint8Array | string): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  if (old && !old.isFile()) return writeFile(path, content);
  if (old) await access(path, constants.W_OK);
  const real = old ? await realpath(path) : path;
  await access(dirname(real), constants.W_OK);
  const temporary = join(dirname(real), `.gesso-${randomUUID()}`);
  try {
    const file = await open(temporary, "wx", old?.mode);
    try {
      await file.writeFile(content);
      if (old) await file.chmod(old.mode);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, real);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
