import type { FastifyRequest } from "fastify";

/** The plain fields of an upload, and the file in its field `image`. */
export async function readUpload(
  request: FastifyRequest,
): Promise<{ fields: Map<string, string>; file: { name: string; bytes: Buffer } | undefined }> {
  const fields = new Map<string, string>();
  let file: { name: string; bytes: Buffer } | undefined;
  for await (const part of request.isMultipart() ? request.parts() : []) {
    if (part.type === "field") fields.set(part.fieldname, String(part.value));
    else {
      const bytes = await part.toBuffer();
      if (part.fieldname === "image" && part.filename) file = { name: part.filename, bytes };
    }
  }
  return { fields, file };
}
