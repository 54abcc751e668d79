import { GessoError } from "../errors.ts";
import type { Tx } from "../storage/database.ts";

/** Refuses new runs whose uploads went while they were being checked. Ask inside the gate, as the runs are written. */
export async function requireUploads(tx: Tx, ids: string[]): Promise<void> {
  for (const id of new Set(ids)) {
    if (await tx.file.findUnique({ where: { id }, select: { id: true } })) continue;
    throw new GessoError(
      "freed",
      "An input file has been freed. Send it to POST /v1/files again, and pass the new id.",
    );
  }
}
