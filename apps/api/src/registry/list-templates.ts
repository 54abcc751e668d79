import { z } from "zod";
import type { Deps } from "../deps.ts";
import type { Page } from "../page.ts";
import { pageSchema, toPage } from "../page.ts";
import { ASSETS, outputSchema, viewOutput } from "../runs/view-output.ts";
import type { Db } from "../storage/database.ts";
import { APPROVED, MAIN, versionName } from "./refs.ts";

/** Which templates to list. */
export const listTemplatesSchema = z.object({
  search: z.string().max(200).default("").describe("Words that must all occur in the id, title or description."),
  ...pageSchema.shape,
});

/** A template in a list. */
export const cardSchema = z.object({
  id: z.string(),
  title: z.string(),
  description: z.string(),
  version: z.string().nullable().describe("The approved version, if there is one."),
  hasUnapproved: z.boolean().describe("Whether `main` is not the approved revision. Always false for an app."),
  withdrawn: z.string().nullable().describe("The reason, if the approved revision has been withdrawn."),
  updatedAt: z.string(),
  latestOutput: z.object({ ...outputSchema.shape, run: z.string(), placeholder: z.boolean() }).nullable(),
});

/** A template in a list. */
export type Card = z.infer<typeof cardSchema>;

/** Text as it is indexed and searched: lowercase words with no accents, and so with no wildcard of SQL's. */
export function searchWords(text: string): string[] {
  return (
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Templates, most recently changed first. */
export async function listTemplates(
  { db, withdrawals }: Deps,
  input: z.infer<typeof listTemplatesSchema>,
  origin = "",
): Promise<Page<Card>> {
  const words = searchWords(input.search);
  if (words.length === 0 && input.search.trim()) return { items: [], nextCursor: null };
  const rows = await db.template.findMany({
    where: { AND: [...words.map((word) => ({ words: { contains: word } })), afterCursor(input.cursor)] },
    include: {
      refs: { where: { name: { in: [MAIN, APPROVED] } } },
      versions: { orderBy: { number: "desc" }, take: 1 },
    },
    orderBy: [{ updatedAt: "desc" }, { id: "desc" }],
    take: input.limit + 1,
  });
  const { items, nextCursor } = toPage(rows, input.limit, (row) => `${row.updatedAt.getTime()}.${row.id}`);
  const cards = items.map(async ({ id, title, description, updatedAt, refs, versions }) => {
    const at = (name: string) => refs.find((ref) => ref.name === name)?.revisionId;
    return {
      id,
      title,
      description,
      version: versionName(versions[0]?.number),
      hasUnapproved: !at(APPROVED) || (at(MAIN) ?? at(APPROVED)) !== at(APPROVED),
      withdrawn: (await withdrawals.find(at(APPROVED) ?? ""))?.reason ?? null,
      updatedAt: updatedAt.toISOString(),
      latestOutput: await findLatestOutput(db, { templateId: id }, origin),
    };
  });
  return { items: await Promise.all(cards), nextCursor };
}

function afterCursor(cursor: string | null | undefined) {
  if (!cursor) return {};
  const [, time = "0", id = ""] = /^(\d{1,14})\.(.+)$/.exec(cursor) ?? [];
  const updatedAt = new Date(Number(time));
  return { OR: [{ updatedAt: { lt: updatedAt } }, { updatedAt, id: { lt: id } }] };
}

/** The picture, or else the first file, of the latest good run of a template: anyone's, or one caller's. */
export async function findLatestOutput(
  db: Db,
  of: { templateId: string; callerId?: string },
  origin: string,
): Promise<Card["latestOutput"]> {
  const run = await db.run.findFirst({
    where: { ...of, status: "succeeded", snapshotId: null, freedAt: null },
    orderBy: { id: "desc" },
    select: { id: true, placeholder: true, outputs: ASSETS },
  });
  const output = run?.outputs.find(({ width }) => width !== null) ?? run?.outputs[0];
  return run && output ? { ...viewOutput(output, origin), run: run.id, placeholder: run.placeholder } : null;
}
