import { z } from "zod";
import type { Deps } from "../deps.ts";
import { pageSchema, toPage } from "../page.ts";
import { addressSchema } from "../registry/resolve.ts";

/** Which moves to read. */
export const movesSchema = z.object({ id: addressSchema.shape.id, ...pageSchema.shape });

/** Every move of a template's branches and labels, newest first. */
export async function readMoves({ db }: Deps, { id, cursor, limit }: z.infer<typeof movesSchema>) {
  const before = cursor ? { id: { lt: Number.parseInt(cursor, 10) || 0 } } : {};
  const rows = await db.refMove.findMany({
    where: { templateId: id, ...before },
    orderBy: { id: "desc" },
    take: limit + 1,
  });
  const { items, nextCursor } = toPage(rows, limit, (row) => String(row.id));
  return {
    items: items.map((row) => ({
      ref: row.name,
      from: row.fromId,
      to: row.toId,
      actor: row.actor,
      time: row.createdAt.toISOString(),
    })),
    nextCursor,
  };
}
