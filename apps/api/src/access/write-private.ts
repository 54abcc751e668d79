import { rename, rm, writeFile } from "node:fs/promises";

/** Writes a secret to a file that only its owner can read, whole or not at all. */
export async function writePrivate(path: string, secret: string): Promise<void> {
  await rm(`${path}.new`, { force: true });
  await writeFile(`${path}.new`, `${secret}\n`, { mode: 0o600 });
  await rename(`${path}.new`, path);
}
