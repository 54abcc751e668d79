import { posix } from "node:path";
import type { FastifyInstance } from "fastify";
import { digestOf, type FileStore, innerPath, isFolder } from "../file-store.ts";
import { readQuery } from "../routes/read-request.ts";
import { readUpload } from "../routes/read-upload.ts";
import { cloudError } from "./cloud-error.ts";
import type { Storage } from "./start-storage.ts";

const MAX_UPLOAD_BYTES = 50 * 2 ** 20;

/** Uploads, which get a name of the server's choosing, and downloads, which are handed over to the storage. */
export function cloudFileRoutes(app: FastifyInstance, files: FileStore, storage: Storage): void {
  app.post("/upload/image", async (request, reply) => {
    const { fields, file } = await readUpload(request);
    const type = fields.get("type") ?? "output";
    if (!file || !isFolder(type)) return reply.code(400).send(cloudError("INVALID_INPUT", "The upload has no image."));
    if (file.bytes.length > MAX_UPLOAD_BYTES)
      return reply.code(400).send(cloudError("FILE_TOO_LARGE", "The file is larger than 50 MB."));
    const name = digestOf(file.bytes).slice(0, 40) + posix.extname(file.name);
    files.write(type, name, file.bytes);
    return { name, subfolder: "", type };
  });

  app.get("/view", async (request, reply) => {
    const { filename = "", subfolder = "", type = "output" } = Object.fromEntries(readQuery(request));
    const path = innerPath(subfolder, filename);
    if (path === null || !isFolder(type)) return reply.code(400).send(cloudError("INVALID_INPUT", "No such place."));
    if (!files.read(type, path)) return reply.code(404).send(cloudError("NOT_FOUND", "No such file."));
    return reply.redirect(storage.sign(type, path), 302);
  });
}
