import { createHmac, randomBytes } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { createServer } from "../create-server.ts";
import { type FileStore, type Folder, isFolder } from "../file-store.ts";
import { readQuery } from "../routes/read-request.ts";

/** A request as it arrived. */
export interface SeenRequest {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  /** Empty for an upload. */
  body: string;
}

/** The object store behind a stand-in for Comfy Cloud. */
export interface Storage {
  requests: SeenRequest[];
  /** The address at which anyone can fetch this file. */
  sign(folder: Folder, path: string): string;
  close(): Promise<void>;
}

/** Serves files on an origin of its own, to whoever has their signed address. */
export async function startStorage(files: FileStore): Promise<Storage> {
  const secret = randomBytes(32);
  const signatureOf = (folder: string, path: string) =>
    createHmac("sha256", secret).update(`${folder}/${path}`).digest("base64");
  const requests: SeenRequest[] = [];
  const app = await createServer();
  app.get("/object", async (request, reply) => {
    requests.push({ method: request.method, url: request.url, headers: request.headers, body: "" });
    const { folder = "", path = "", signature } = Object.fromEntries(readQuery(request));
    if (!isFolder(folder) || signature !== signatureOf(folder, path)) return reply.code(403).send();
    const bytes = files.read(folder, path);
    return bytes ? reply.type("application/octet-stream").send(bytes) : reply.code(404).send();
  });
  const url = await app.listen({ port: 0, host: "127.0.0.1" });
  return {
    requests,
    sign: (folder, path) =>
      `${url}/object?${new URLSearchParams({ folder, path, signature: signatureOf(folder, path) })}`,
    close: () => app.close(),
  };
}
