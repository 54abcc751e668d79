import { createReadStream } from "node:fs";
import { open, stat } from "node:fs/promises";
import { checkFileSize, HEAD_BYTES, type Limits } from "@gesso/graph-core";
import { CliError } from "../cli-error.ts";
import { loadLimits } from "./load-limits.ts";

/** Throws if a file that starts with `head`, and has at least `size` bytes, is too large. */
type SizeCheck = (head: Uint8Array, size: number) => void;

/** The bytes of a file that was named on the command line; `-` is stdin. */
export function readInput(path: string): Promise<Buffer> {
  const limits = loadLimits();
  return readChecked(path, (_, size) => checkMediaSize(path, size, limits));
}

/** Refuses a file that is too large to upload. */
export function checkMediaSize(path: string, size: number, { mediaBytes }: Limits = loadLimits()): void {
  if (size <= mediaBytes) return;
  const message = `${path} is larger than the limit of ${mediaBytes / 2 ** 20} MB. Use a smaller file, or raise GESSO_MAX_MEDIA_MB.`;
  throw new CliError("too_large", message);
}

/** The bytes of a file that should hold a workflow; `-` is stdin. Reading stops at the limit for its kind. */
export function readWorkflowBytes(path: string, limits: Limits): Promise<Buffer> {
  return readChecked(path, (head, size) => checkFileSize(head, size, limits));
}

async function readChecked(path: string, check: SizeCheck): Promise<Buffer> {
  if (path === "-") return readStream(process.stdin, check);
  const info = await stat(path).catch((error) => {
    if (error.code !== "ENOENT" || !/^[\w-]+(@[\w-]+)?$/.test(path)) throw error;
    const message = `${path} does not exist. This takes a file; for a template on a server, pipe in \`gesso pull ${path}\` and name the file -.`;
    throw new CliError("bad_path", message);
  });
  if (info.isDirectory()) throw new CliError("bad_path", `${path} is a folder. Name a file.`);
  // A pipe, such as the shell's `<(...)`, has no size to go by.
  if (!info.isFile()) return readStream(createReadStream(path), check);
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    check(buffer.subarray(0, bytesRead), info.size);
    return await file.readFile();
  } finally {
    await file.close();
  }
}

async function readStream(stream: AsyncIterable<Buffer>, check: SizeCheck): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let head = Buffer.alloc(0);
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (head.length < HEAD_BYTES) head = Buffer.concat([head, chunk]);
    check(head, size);
  }
  return Buffer.concat(chunks);
}
