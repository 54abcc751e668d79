import type { Order } from "@gesso/assets";
import type { Gate, Output, Size } from "@gesso/templates";
import type { Deps } from "../deps.ts";
import type { Db, Row } from "../storage/database.ts";
import { BadPicture } from "./bench.ts";

/** One output's pictures, and what is to become of them. */
export interface Commission extends Pick<Order, "name" | "about" | "keepsSources"> {
  output: Pick<Output, "pipeline" | "gates">;
  sources: { sha256: string; size: number }[];
  target?: Size | null;
}

/** Reads in the pictures and the references that a commission names. */
export async function writeOrder(
  { db, blobs, settings }: Deps,
  { output: { pipeline = {}, gates = [] }, sources, target, ...rest }: Commission,
): Promise<Order> {
  const { mediaBytes, imagePixels } = settings.limits;
  // They are all in the server's memory at once.
  const total = sources.reduce((sum, { size }) => sum + size, 0);
  if (total > mediaBytes) {
    const [size, limit] = [total, mediaBytes].map((bytes) => Math.ceil(bytes / 2 ** 20));
    const has = sources.length > 1 ? `Its ${sources.length} files have` : "The file has";
    throw new BadPicture(`${has} ${size} MB, and a pipeline takes ${limit} MB at most (GESSO_MAX_MEDIA_MB).`);
  }
  const references: Order["references"] = {};
  for (const { id, sha256 } of await findReferences(db, gates)) references[id] = await blobs.read(sha256);
  const pictures: Buffer[] = [];
  for (const { sha256 } of sources) pictures.push(await blobs.read(sha256));
  return {
    ...rest,
    pipeline,
    gates,
    references,
    sources: pictures,
    target: target ?? undefined,
    maxPixels: imagePixels,
  };
}

/** The uploads that likeness gates compare with. Throws if one is missing, as in a template that came from another server. */
export async function findReferences(db: Db, gates: Gate[]): Promise<Row.File[]> {
  const files: Row.File[] = [];
  for (const id of new Set(gates.flatMap((gate) => (gate.type === "likeness" ? gate.reference : [])))) {
    const file = await db.file.findUnique({ where: { id } });
    const next = "Choose the reference again under Assets in the editor.";
    if (!file) throw new BadPicture(`The likeness gate's reference, ${id}, is not on this server. ${next}`);
    if (file.width === null)
      throw new BadPicture(`The likeness gate's reference, ${file.name}, is no picture. ${next}`);
    files.push(file);
  }
  return files;
}
