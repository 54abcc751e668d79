import { createHash } from "node:crypto";
import { posix } from "node:path";
import { BoundedMap } from "./bounded-map.ts";
import { LIMITS } from "./limits.ts";

/** One of ComfyUI's three folders. */
export type Folder = "input" | "output" | "temp";

/** Whether a client's word names a folder. */
export function isFolder(word: unknown): word is Folder {
  return word === "input" || word === "output" || word === "temp";
}

/** The parts as one path inside a folder, or null if it would lead outside or no file system could hold it. */
export function innerPath(...parts: string[]): string | null {
  const path = posix.normalize(parts.filter(Boolean).join("/").replaceAll("\\", "/"));
  return /^(\/|\.\.(\/|$))/.test(path) || path.length > 1024 ? null : path;
}

/** A file's SHA-256, in hex. */
export function digestOf(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** The sandbox's files. They live in memory, so no name ever reaches a disk. */
export class FileStore {
  readonly #folders = { input: newFolder(), output: newFolder(), temp: newFolder() };

  read(folder: Folder, path: string): Buffer | undefined {
    return this.#folders[folder].get(path);
  }

  write(folder: Folder, path: string, bytes: Buffer): void {
    this.#folders[folder].set(path, bytes, bytes.length);
  }

  list(folder: Folder): string[] {
    return this.#folders[folder].keys();
  }

  /** The file that a loader's value names, such as `a/b.png` or `b.png [output]`. */
  named(value: string): Buffer | undefined {
    const [, name = value, folder] = /^(.*) \[(input|output|temp)\]$/s.exec(value) ?? [];
    const path = innerPath(name);
    return path === null ? undefined : this.read(isFolder(folder) ? folder : "input", path);
  }

  /** Stores an upload and returns its path, which gains a number if other bytes hold that name. */
  keep(folder: Folder, path: string, bytes: Buffer): string {
    const extension = posix.extname(path);
    let free = path;
    for (let copy = 1; this.read(folder, free)?.equals(bytes) === false; copy++) {
      free = `${path.slice(0, path.length - extension.length)} (${copy})${extension}`;
    }
    this.write(folder, free, bytes);
    return free;
  }

  /** Stores an output as `stem_00001_.png`, one past the highest counter in use, and returns its path. */
  add(folder: Folder, name: { stem: string; extension: string }, bytes: Buffer): string {
    const start = `${name.stem}_`;
    const counters = this.list(folder)
      .filter((path) => path.startsWith(start))
      .map((path) => Number(/^(\d{5,9})_\./.exec(path.slice(start.length))?.[1] ?? 0));
    const path = `${start}${String(Math.max(0, ...counters) + 1).padStart(5, "0")}_.${name.extension}`;
    this.write(folder, path, bytes);
    return path;
  }
}

function newFolder(): BoundedMap<Buffer> {
  return new BoundedMap({ entries: LIMITS.folderFiles, bytes: LIMITS.folderBytes });
}
