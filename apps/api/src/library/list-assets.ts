import type { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { type Page, pageSchema, toPage } from "../page.ts";
import type { Row } from "../storage/database.ts";
import { ASSET_INCLUDE, type Asset, type AssetRow, viewAsset } from "./asset.ts";
import { assetFilterSchema, matches, narrow } from "./asset-filter.ts";

/** A search of the library, and which page of it. */
export const listAssetsSchema = assetFilterSchema.extend(pageSchema.shape);

type Place = Pick<Row.Output, "runId" | "position">;

/** The assets that the caller may see: the newest run's first, and each run's in their own order. */
export async function listAssets(
  { db }: Deps,
  caller: Caller,
  { cursor, limit, ...filter }: z.infer<typeof listAssetsSchema>,
): Promise<Page<Asset>> {
  const where = narrow(caller, filter);
  const take = 2 * limit + 20;
  const found: AssetRow[] = [];
  let last = cursor ? readCursor(cursor) : undefined;
  do {
    const rows: AssetRow[] = await db.output.findMany({
      where: { AND: [where, after(last)] },
      include: ASSET_INCLUDE,
      orderBy: [{ runId: "desc" }, { position: "asc" }],
      take,
    });
    found.push(...rows.filter((row) => matches(row, filter)));
    last = rows[take - 1];
  } while (last && found.length <= limit);
  const { items, nextCursor } = toPage(found, limit, ({ runId, position }) => `${runId}.${position}`);
  return { items: items.map(viewAsset), nextCursor };
}

function after(place: Place | undefined): Row.Prisma.OutputWhereInput {
  if (!place) return {};
  const { runId, position } = place;
  // The first clause is implied by the second, but only it can be looked up in the index.
  return { runId: { lte: runId }, OR: [{ runId: { lt: runId } }, { position: { gt: position } }] };
}

function readCursor(cursor: string): Place {
  const [, runId, position] = /^(.+)\.(\d{1,9})$/.exec(cursor) ?? [];
  if (!runId) throw new GessoError("invalid_request", "That is no cursor. Pass `nextCursor` of the page before.");
  return { runId, position: Number(position) };
}
