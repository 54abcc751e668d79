import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { noSuchRun, refuseFreed, requireRun, visibleRuns } from "../runs/run-access.ts";
import { ASSETS } from "../runs/view-output.ts";
import type { Tx } from "../storage/database.ts";
import { tagSchema } from "./tag.ts";

const MOST_TAGS = 20;
const assetSchema = z.object({ run: z.string().max(200), filename: z.string().max(500) });

/** An asset, and whether it is to be starred. */
export const starSchema = assetSchema.extend({ starred: z.boolean() });

/** An asset, and the tags to give it and to take from it. Two people who tag at once both have their way. */
export const retagSchema = assetSchema.extend({
  add: z.array(tagSchema).max(MOST_TAGS).default([]),
  remove: z.array(tagSchema).max(MOST_TAGS).default([]),
});

/** What the team has said of an asset. */
export interface Marks {
  filename: string;
  starred: boolean;
  tags: string[];
}

/** The stars and tags of each of a run's assets. */
export async function readMarks({ db }: Deps, caller: Caller, runId: string): Promise<Marks[]> {
  await requireRun(db, caller, runId);
  const outputs = await db.output.findMany({
    ...ASSETS,
    where: { ...ASSETS.where, runId },
    select: { filename: true, starredBy: true, tags: { orderBy: { tag: "asc" } } },
  });
  return outputs.map(({ filename, starredBy, tags }) => ({
    filename,
    starred: starredBy !== null,
    tags: tags.map(({ tag }) => tag),
  }));
}

/** Stars an asset for the team, or takes the star away. Retention frees in a transaction too, so a star that comes first wins. */
export async function starAsset({ db }: Deps, caller: Caller, input: z.infer<typeof starSchema>): Promise<void> {
  await db.$transaction(async (tx) => {
    const asset = await requireAsset(tx, caller, input);
    if (input.starred)
      await tx.output.updateMany({ where: { ...asset, starredBy: null }, data: { starredBy: caller.id } });
    else await tx.output.updateMany({ where: asset, data: { starredBy: null } });
  });
}

/** Adds and removes an asset's tags. */
export async function retagAsset({ db }: Deps, caller: Caller, input: z.infer<typeof retagSchema>): Promise<void> {
  await db.$transaction(async (tx) => {
    const asset = await requireAsset(tx, caller, input);
    await tx.outputTag.deleteMany({ where: { ...asset, tag: { in: input.remove } } });
    for (const tag of input.add) {
      const row = { ...asset, tag };
      await tx.outputTag.upsert({ where: { runId_position_tag: row }, create: row, update: {} });
    }
    if ((await tx.outputTag.count({ where: asset })) > MOST_TAGS)
      throw new GessoError("invalid_request", `An asset may have ${MOST_TAGS} tags. Remove one first.`);
  });
}

async function requireAsset(tx: Tx, caller: Caller, { run: id, filename }: z.infer<typeof assetSchema>) {
  const run = await tx.run.findFirst({
    where: { id, ...visibleRuns(caller) },
    select: { id: true, freedAt: true, outputs: { where: { ...ASSETS.where, filename }, select: { position: true } } },
  });
  if (!run) throw noSuchRun(id);
  refuseFreed(run);
  const [output] = run.outputs;
  if (!output) throw new GessoError("not_found", `${id} has no asset "${filename}". Its page lists those that it has.`);
  return { runId: id, position: output.position };
}
