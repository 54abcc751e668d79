import multipart from "@fastify/multipart";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { GessoError } from "../errors.ts";
import type { Routes } from "../http/rest.ts";
import { binary, errors, originOf } from "../http/rest.ts";
import { getReadableUpload } from "./file-access.ts";
import { mediaQuerySchema, sendMedia } from "./send-media.ts";
import { unbroken } from "./unbroken.ts";
import { fileSchema, fileTooLarge, saveUpload, viewFile } from "./uploads.ts";

/** Uploads. */
export const fileRoutes: Routes = async (app, { deps }) => {
  const { mediaBytes } = deps.settings.limits;
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));
  // One byte over, so that our own limit is the one that speaks.
  await app.register(multipart, { limits: { fileSize: mediaBytes + 1, fields: 10 } });

  app.post(
    "/files",
    {
      config: { role: "author", scope: "run" },
      schema: {
        operationId: "uploadFile",
        summary: "Upload an input file",
        description:
          "Send the bytes as the body, or as a multipart field. Pass the `id` to an image, mask or file parameter.",
        querystring: z.object({
          name: z.string().optional().describe("The file's name, when the bytes are the body."),
        }),
        response: { 201: fileSchema, ...errors(400, 413, 422) },
      },
    },
    async (request, reply) => {
      if (!request.isMultipart() && Number(request.headers["content-length"]) > mediaBytes)
        throw fileTooLarge(mediaBytes);
      const file = request.isMultipart()
        ? await firstPart(request)
        : { name: request.query.name ?? "", body: unbroken(request.raw) };
      return reply.code(201).send(viewFile(await saveUpload(deps, request.caller, file), originOf(request)));
    },
  );

  app.get(
    "/files/:id",
    {
      config: { role: "viewer", scope: "run" },
      schema: {
        operationId: "getFile",
        summary: "Download an uploaded file",
        params: z.object({ id: z.string() }),
        querystring: mediaQuerySchema,
        response: { 200: binary("The file.", "*/*"), ...errors(404, 422) },
      },
    },
    async ({ caller, params, query }, reply) => {
      const file = await getReadableUpload(deps.db, caller, params.id);
      return sendMedia(deps, reply, { ...file, ...query, filename: file.name });
    },
  );
};

async function firstPart(request: FastifyRequest): Promise<{ name: string; body: AsyncIterable<Uint8Array> }> {
  const part = await request.file().catch(() => undefined);
  if (!part) throw new GessoError("bad_request", "The form holds no file. Send one in a field named `file`.");
  return { name: part.filename ?? "", body: unbroken(part.file) };
}
