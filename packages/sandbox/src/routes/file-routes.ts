import { posix } from "node:path";
import type { FastifyInstance } from "fastify";
import { digestOf, type FileStore, innerPath, isFolder } from "../file-store.ts";
import { readQuery } from "./read-request.ts";
import { readUpload } from "./read-upload.ts";

// No type here can run a script, so an upload is harmless when opened in a browser.
const CONTENT_TYPES = new Map([
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".webp", "image/webp"],
  [".gif", "image/gif"],
  [".wav", "audio/wav"],
  [".glb", "model/gltf-binary"],
  [".txt", "text/plain"],
]);

/** Uploads and downloads. */
export function fileRoutes(app: FastifyInstance, files: FileStore): void {
  app.post("/upload/image", async (request, reply) => {
    const { fields, file } = await readUpload(request);
    const type = fields.get("type") ?? "input";
    const subfolder = fields.get("subfolder") ?? "";
    const path = file && innerPath(subfolder, file.name);
    if (!file || !path || !isFolder(type)) return reply.code(400).send();

    if (/^(true|1)$/.test(fields.get("overwrite") ?? "")) files.write(type, path, file.bytes);
    return { name: posix.basename(files.keep(type, path, file.bytes)), subfolder, type };
  });

  app.get("/view", async (request, reply) => {
    const query = readQuery(request);
    const filename = query.get("filename") ?? "";
    const type = query.get("type") ?? "output";
    if (filename.startsWith("/") || filename.includes("..") || !isFolder(type)) return reply.code(400).send();
    const path = innerPath(query.get("subfolder") ?? "", posix.basename(filename));
    if (path === null) return reply.code(403).send();
    const bytes = files.read(type, path);
    if (!bytes) return reply.code(404).send();
    const etag = `"${digestOf(bytes).slice(0, 32)}"`;
    if (request.headers["if-none-match"] === etag) return reply.code(304).header("etag", etag).send();
    return reply
      .type(CONTENT_TYPES.get(posix.extname(path).toLowerCase()) ?? "application/octet-stream")
      .header("content-disposition", `filename="${encodeURIComponent(posix.basename(path))}"`)
      .header("etag", etag)
      .header("x-content-type-options", "nosniff")
      .send(bytes);
  });
}
