import { createHash, randomUUID } from "node:crypto";
import { mkdir, open, readdir, readFile, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Mutex } from "async-mutex";
import type { BlobStore } from "./blob-store.ts";

const DAY_MS = 86_400_000;
const READ_BYTES = 256 * 1024;
const PREFIXES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

/** A blob store in a folder. A file gets its name only after its bytes are on disk, so none is ever seen half written. */
export async function openFileBlobStore(root: string): Promise<BlobStore> {
  const incoming = join(root, "incoming");
  const pathOf = (sha256: string) => join(root, sha256.slice(0, 2), sha256);
  await makeFolders(root, incoming);
  await removeAbandoned(incoming);
  // A file must not be replaced between the look at its age and its removal.
  const naming = new Mutex();

  return {
    async put(source) {
      const temporary = join(incoming, randomUUID());
      const hash = createHash("sha256");
      let size = 0;
      const file = await open(temporary, "wx", 0o600);
      try {
        try {
          for await (const chunk of source) {
            hash.update(chunk);
            size += chunk.length;
            await file.writeFile(chunk);
          }
          await file.sync();
        } finally {
          await file.close();
        }
        const sha256 = hash.digest("hex");
        await naming.runExclusive(() => rename(temporary, pathOf(sha256)));
        await syncFolder(dirname(pathOf(sha256)));
        return { sha256, size };
      } catch (error) {
        await rm(temporary, { force: true });
        throw error;
      }
    },
    stream: async (sha256, range) =>
      (await open(pathOf(sha256))).createReadStream({ ...range, highWaterMark: READ_BYTES }),
    read: (sha256) => readFile(pathOf(sha256)),
    remove: (sha256, options) =>
      naming.runExclusive(async () => {
        const found = await stat(pathOf(sha256)).catch(() => undefined);
        if (!found || (options && found.mtime >= options.putBefore)) return 0;
        await rm(pathOf(sha256), { force: true });
        return found.size;
      }),
    async *list() {
      for (const prefix of PREFIXES) yield await readdir(join(root, prefix));
    },
  };
}

async function makeFolders(root: string, incoming: string): Promise<void> {
  await mkdir(incoming, { recursive: true });
  await Promise.all(PREFIXES.map((prefix) => mkdir(join(root, prefix), { recursive: true })));
  await syncFolder(root);
}

async function removeAbandoned(incoming: string): Promise<void> {
  for (const name of await readdir(incoming)) {
    const written = await stat(join(incoming, name)).catch(() => undefined);
    if (written && Date.now() - written.mtimeMs > DAY_MS) await rm(join(incoming, name), { force: true });
  }
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot flush a folder, and NTFS journals renames by itself.
  if (process.platform === "win32") return;
  const folder = await open(path, "r");
  await folder.sync().finally(() => folder.close());
}
