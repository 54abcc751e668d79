import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { BackendError, type RemoteFile } from "../backend.ts";
import { asText } from "../replies/fields.ts";
import { notComfyui, statusFailure, unreadableInput } from "./failures.ts";
import type { HttpClient } from "./http-client.ts";

const STREAM_ABOVE_BYTES = 4 * 2 ** 20;

/** Stores an input file, never over another, and returns the value by which a prompt names it. */
export async function upload(http: HttpClient, file: { name: string; body: Blob }): Promise<string> {
  const boundary = `gesso-${randomUUID()}`;
  const form = new Blob([
    `--${boundary}\r\nContent-Disposition: form-data; name="image"; filename="${safeName(file.name)}"\r\n`,
    "Content-Type: application/octet-stream\r\n\r\n",
    file.body,
    `\r\n--${boundary}--\r\n`,
  ]);
  const content = form.size > STREAM_ABOVE_BYTES ? form : await bytesOf(form);
  const reply = await http.json({
    path: "/upload/image",
    body: { type: `multipart/form-data; boundary=${boundary}`, content },
  });
  const name = asText(reply.name);
  if (!name) throw notComfyui(http.url, "/upload/image gave no file name");
  const subfolder = asText(reply.subfolder);
  return subfolder ? `${subfolder}/${name}` : name;
}

/** The size of an input file, asked for without fetching it. */
export async function inputSize(http: HttpClient, filename: string): Promise<number | null> {
  const reply = await http.send({
    path: `/view?${new URLSearchParams({ filename, type: "input" })}`,
    headersOnly: true,
  });
  return reply.status === 200 && reply.length !== undefined ? Number(reply.length) : null;
}

/** Streams a file from the backend. */
export async function download(http: HttpClient, file: RemoteFile): Promise<Readable> {
  // `/view` drops a folder that is part of the name, and serves the top-level file of that name instead.
  const parts = file.filename.split("/");
  const filename = parts.pop() ?? "";
  const subfolder = [file.subfolder, ...parts].filter(Boolean).join("/");
  const reply = await http.stream({ path: `/view?${new URLSearchParams({ filename, subfolder, type: file.type })}` });
  if (reply instanceof Readable) return reply;
  const name = JSON.stringify(file.filename);
  if (reply.status === 404) {
    throw new BackendError("file_missing", `ComfyUI at ${http.url} no longer has ${name}. Run the workflow again.`);
  }
  if (reply.status === 400) {
    throw new BackendError(
      "refused",
      `ComfyUI at ${http.url} will not serve ${name}. Use a filename_prefix with no ".." in it.`,
    );
  }
  throw statusFailure(http.url, reply);
}

// Keeps the name one plain path segment that Windows can store and `/view` will serve.
function safeName(name: string): string {
  const plain = name.replace(/[^\p{L}\p{M}\p{N} ()._-]/gu, "_").replace(/\.{2,}/g, ".");
  return (
    [...plain]
      .slice(-200)
      .join("")
      .replace(/^[. ]+|[. ]+$/g, "") || "input"
  );
}

async function bytesOf(blob: Blob): Promise<Buffer> {
  try {
    return Buffer.from(await blob.arrayBuffer());
  } catch {
    throw unreadableInput();
  }
}
