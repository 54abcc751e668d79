import type { Delivery, MadeFile } from "@gesso/assets";
import { storeMedia } from "../files/store-media.ts";
import { inChunks } from "../in-chunks.ts";
import type { StoredOutput } from "../runs/attempts/store-outputs.ts";
import type { Findings } from "../runs/run-report.ts";
import { FOLDERS, type Role } from "../runs/view-output.ts";
import type { BlobStore } from "../storage/blob-store.ts";

/** Enough that one file's flush does not wait for another's, and few enough to leave the server its threads. */
const AT_ONCE = 2;

/** Puts what was made for one output into the blob store. */
export async function storeDelivery(
  blobs: BlobStore,
  name: string,
  { files, verdicts, warnings }: Delivery,
): Promise<Findings & { outputs: StoredOutput[] }> {
  const outputs: StoredOutput[] = [];
  const store = async ({ role, path, bytes, contentType, width, height }: MadeFile): Promise<StoredOutput> => {
    const about = { name, role, filename: storedName(role, path), width: width ?? null, height: height ?? null };
    return { ...about, ...(await blobs.put([bytes])), contentType };
  };
  for (const some of inChunks(files, AT_ONCE)) outputs.push(...(await Promise.all(some.map(store))));

  const gates: Findings["gates"] = [];
  for (const [at, { overlay, ...verdict }] of verdicts.entries()) {
    const filename = storedName("overlay", `${name}.${at + 1}.${verdict.gate}.png`);
    if (overlay) {
      const { extension: _, ...media } = await storeMedia(blobs, [overlay], filename);
      outputs.push({ ...media, name, role: "overlay", filename });
    }
    gates.push({ output: name, ...verdict, overlay: overlay ? filename : null });
  }
  return { outputs, gates, warnings };
}

/** A file's name in the output table. */
export function storedName(role: Role, path: string): string {
  return role === "asset" ? path : FOLDERS[role] + path;
}
