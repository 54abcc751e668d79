import type { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { type Page, pageSchema, toPage } from "../page.ts";
import type { Db, Row } from "../storage/database.ts";
import { ASSET_INCLUDE, type Asset, type AssetRow, viewAsset } from "./asset.ts";
import { assetFilterSchema, matches, type Narrowed, narrow } from "./asset-filter.ts";

/** A search of the library, and which page of it. */
export const listAssetsSchema = assetFilterSchema.extend(pageSchema.shape);

type Place = Pick<Row.Output, "runId" | "position">;
type Before = { lt?: string; lte?: string };
type Stretch = { id: Before; take: number };

/** The assets that the caller may see: the newest run's first, and each run's in their own order. */
export async function listAssets(
  { db }: Deps,
  caller: Caller,
  { cursor, limit, ...filter }: z.infer<typeof listAssetsSchema>,
): Promise<Page<Asset>> {
  const narrowed = narrow(caller, filter);
  const after = cursor ? readCursor(cursor) : undefined;
  const isNew = ({ runId, position }: Place) => runId !== after?.runId || position > after.position;
  const take = limit + 2;
  const found: AssetRow[] = [];
  let id: Before | undefined = { lte: after?.runId };
  while (id && found.length <= limit) {
    const runs = await (filter.starred || filter.tag ? findMarkedRuns : findRuns)(db, narrowed, { id, take });
    const rows = await db.output.findMany({
      where: { ...narrowed.output, runId: { in: runs } },
      include: ASSET_INCLUDE,
      orderBy: [{ runId: "desc" }, { position: "asc" }],
    });
    found.push(...rows.filter((row) => isNew(row) && matches(row, filter)));
    id = runs.length === take ? { lt: runs.at(-1) } : undefined;
  }
  const { items, nextCursor } = toPage(found, limit, ({ runId, position }) => `${runId}.${position}`);
  return { items: items.map(viewAsset), nextCursor };
}

/** Runs are found first, since their indexes are in the library's order. From its assets, SQLite would sort them all. */
async function findRuns(db: Db, { run, output }: Narrowed, { id, take }: Stretch): Promise<string[]> {
  const where = { ...run, id, outputs: { some: output } };
  const runs = await db.run.findMany({ where, select: { id: true }, orderBy: { id: "desc" }, take });
  return runs.map((each) => each.id);
}

/** Stars and tags are few, and have indexes of their own. A run is listed once for each such asset. */
async function findMarkedRuns(db: Db, { run, output }: Narrowed, { id, take }: Stretch): Promise<string[]> {
  const where = { ...output, run, runId: id };
  const outputs = await db.output.findMany({ where, select: { runId: true }, orderBy: { runId: "desc" }, take });
  return outputs.map(({ runId }) => runId);
}

function readCursor(cursor: string): Place {
  const [, runId, position] = /^(.+)\.(\d{1,9})$/.exec(cursor) ?? [];
  if (!runId) throw new GessoError("invalid_request", "That is no cursor. Pass `nextCursor` of the page before.");
  return { runId, position: Number(position) };
}
