import type { Caller } from "../access/caller.ts";
import { GessoError } from "../errors.ts";
import type { Db, Row } from "../storage/database.ts";

/** The batches that a caller may see. An app sees its own, and a person all. */
export function visibleBatches(caller: Caller): Row.Prisma.BatchWhereInput {
  return caller.role === "app" ? { callerId: caller.id } : {};
}

/** Whether a caller may run a batch's rows again. The new runs are theirs, so the batch must be too. */
export function mayRetry(caller: Caller, batch: Pick<Row.Batch, "callerId">): boolean {
  return batch.callerId === caller.id && caller.role !== "viewer";
}

/** A batch. One that the caller may not see is refused as if there were none. */
export async function requireBatch(db: Db, caller: Caller, id: string): Promise<Row.Batch> {
  const batch = await db.batch.findFirst({ where: { id, ...visibleBatches(caller) } });
  if (batch) return batch;
  throw new GessoError("not_found", `There is no batch "${id}". \`gesso batch list\` and the Batches page list them.`);
}
