import { z } from "zod";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { type Page, pageSchema } from "../page.ts";
import { addressSchema, defaultBranch, resolve } from "../registry/resolve.ts";
import { readAncestry } from "./ancestry.ts";
import { type Lanes, layLanes } from "./lanes.ts";
import { type LogEntry, readLogEntries } from "./log-entry.ts";

/** Which history to read. */
export const logSchema = z.object({
  ...addressSchema.shape,
  ...pageSchema.shape,
  /** Adds the history of every branch, label and version. */
  all: z.boolean().default(false),
});

/** A ref's revision and all its ancestors, each before its parents and otherwise newest first. */
export async function readLog(
  deps: Deps,
  { id, ref, all, cursor, limit }: z.infer<typeof logSchema>,
): Promise<Page<LogEntry & { lanes: Lanes }>> {
  const { db } = deps;
  const head = async (ref: string) => (await resolve(deps, { id, ref })).revision.id;
  const trunk = await head((all ? undefined : ref) ?? (await defaultBranch(db, id)));
  const named = { where: { templateId: id }, select: { revisionId: true } };
  const others = all ? [...(await db.ref.findMany(named)), ...(await db.version.findMany(named))] : [];
  const heads = [trunk, ...others.map((row) => row.revisionId), ...(all && ref ? [await head(ref)] : [])];
  const ancestry = await readAncestry(db, id);
  if (cursor && !ancestry.has(cursor))
    throw new GessoError("invalid_request", "The cursor is not from this history. Start again from the first page.");

  const order = ancestry.newestFirst(ancestry.reach(cursor ? [...heads, cursor] : heads));
  const start = cursor ? order.indexOf(cursor) + 1 : 0;
  const ids = order.slice(start, start + limit);
  const lanes = [...layLanes(order.slice(0, start + limit), ancestry, trunk)].slice(start);
  const entryOf = await readLogEntries(db, ids);
  return {
    items: lanes.map((row, at) => ({ ...entryOf(ids[at] ?? ""), lanes: row })),
    nextCursor: start + limit < order.length ? (ids.at(-1) ?? null) : null,
  };
}
