import { Readable } from "node:stream";
import { BackendError, type HeldFile, type LocalFile, type RemoteFile } from "../backend.ts";
import { asObject, asText, tryParse } from "../replies/fields.ts";
import type { Reply } from "./call.ts";
import { notComfyui, statusFailure } from "./failures.ts";
import { fileForm, safeName } from "./file-form.ts";
import type { HttpClient } from "./http-client.ts";

/** Stores an input file unless it is there, never over another, and returns the value by which a prompt names it. */
export async function sendInput(http: HttpClient, file: LocalFile): Promise<string> {
  const filename = safeName(file.name);
  const held = await http.send({ path: viewPath({ filename, subfolder: "", type: "input" }), headersOnly: true });
  if (held.status === 200 && held.headers["content-length"] === String(file.size)) return filename;
  return readUploaded(http.url, await http.send({ path: "/upload/image", body: fileForm("image", file) }));
}

/** The value by which a prompt names the file that an upload stored. */
export function readUploaded(url: string, reply: Reply): string {
  if (reply.status !== 200) throw statusFailure(url, reply);
  const stored = asObject(tryParse(reply.text));
  const [name, subfolder] = [asText(stored.name), asText(stored.subfolder)];
  if (!name) throw notComfyui(url, `${reply.route} gave no file name`);
  return subfolder ? `${subfolder}/${name}` : name;
}

/** Looks at the file that a loader's value names, without fetching it. */
export async function inspectInput(http: HttpClient, value: string): Promise<HeldFile | "missing" | "unknown"> {
  const [, name = value, type = "input"] = /^(.*) \[(input|output|temp)\]$/s.exec(value) ?? [];
  // `/view` would read an absolute path as one inside the folder, while a loader may follow it.
  if (/^([\\/]|[a-z]:)/i.test(name)) return "unknown";
  const path = viewPath({ filename: name.replaceAll("\\", "/"), subfolder: "", type });
  const { status, headers } = await http.send({ path, headersOnly: true });
  if (status === 404) return "missing";
  const [size, version] = [headers["content-length"], headers.etag ?? headers["last-modified"]];
  return status === 200 && size && version ? { size: Number(size), stamp: `${version} ${size}` } : "unknown";
}

/** Streams a file from the backend. */
export async function download(http: HttpClient, file: RemoteFile): Promise<Readable> {
  const reply = await http.stream({ path: viewPath(file) });
  if (reply instanceof Readable) return reply;
  throw downloadFailure(http.url, file, reply);
}

/** The error for a file that was not served. */
export function downloadFailure(url: string, file: RemoteFile, reply: Reply): BackendError {
  const name = JSON.stringify(file.filename);
  if (reply.status === 404 || reply.status === 410) {
    return new BackendError("file_missing", `ComfyUI at ${url} no longer has ${name}. Run the workflow again.`);
  }
  if (reply.status !== 400) return statusFailure(url, reply);
  return new BackendError(
    "refused",
    `ComfyUI at ${url} will not serve ${name}. Use a filename_prefix with no ".." in it.`,
  );
}

/** The route that serves a file. */
export function viewPath(file: RemoteFile): string {
  // `/view` drops a folder that is part of the name, and serves the top-level file of that name instead.
  const parts = file.filename.split("/");
  const filename = parts.pop() ?? "";
  const subfolder = [file.subfolder, ...parts].filter(Boolean).join("/");
  return `/view?${new URLSearchParams({ filename, subfolder, type: file.type })}`;
}
