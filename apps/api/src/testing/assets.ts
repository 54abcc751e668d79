import { createHash } from "node:crypto";
import sharp from "sharp";

/** Commits a template again with more in its first output, and with other parts replaced. */
export async function amend(server, id, { output = {}, ...parts }) {
  const { body: template } = await server.request(`/v1/templates/${id}/file?ref=main`);
  await server.push(id, { ...template, ...parts, outputs: [{ ...template.outputs[0], ...output }] });
}

/** A run's picture, decoded. `at(x, y)` gives a pixel as #rrggbbaa. */
export async function pixelsOf(as, { url }) {
  const { bytes } = await as.request(url);
  const { data, info } = await sharp(bytes).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const at = (x, y) => `#${data.toString("hex", (y * info.width + x) * 4, (y * info.width + x + 1) * 4)}`;
  return { width: info.width, height: info.height, at, digest: createHash("sha256").update(data).digest("hex") };
}
