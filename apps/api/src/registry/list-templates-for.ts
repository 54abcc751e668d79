import type { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { type Page, toPage } from "../page.ts";
import { type Card, findLatestOutput, listTemplates, type listTemplatesSchema, searchWords } from "./list-templates.ts";
import { versionName } from "./refs.ts";

const BATCH = 200;

/** The templates that a caller may see. An app gets them by id, and as they were approved: `main` shows in no field. */
export async function listTemplatesFor(
  deps: Deps,
  caller: Caller,
  { origin, ...input }: z.infer<typeof listTemplatesSchema> & { origin: string },
): Promise<Page<Card>> {
  if (caller.role !== "app") return listTemplates(deps, input, origin);
  const words = searchWords(input.search);
  if (words.length === 0 && input.search.trim()) return { items: [], nextCursor: null };
  const cards: Card[] = [];
  for await (const { id, number, revisionId, createdAt } of readApproved(deps, caller.grant.templates, input.cursor)) {
    const { title, description } = (await deps.revisions.get(revisionId)).template;
    const text = searchWords(`${id} ${title} ${description}`).join(" ");
    if (!words.every((word) => text.includes(word))) continue;
    cards.push({
      id,
      title,
      description,
      version: versionName(number),
      hasUnapproved: false,
      withdrawn: (await deps.withdrawals.find(revisionId))?.reason ?? null,
      updatedAt: createdAt.toISOString(),
      latestOutput: await findLatestOutput(deps.db, { templateId: id, callerId: caller.id }, origin),
    });
    if (cards.length > input.limit) break;
  }
  return toPage(cards, input.limit, (card) => card.id);
}

async function* readApproved({ db }: Deps, only: string[] | null, cursor: string | null | undefined) {
  for (let after: string | undefined = cursor ?? ""; after !== undefined; ) {
    const id: { gt: string; in?: string[] } = { gt: after, in: only ?? undefined };
    const rows = await db.template.findMany({
      where: { id, versions: { some: {} } },
      select: { id: true, versions: { orderBy: { number: "desc" }, take: 1 } },
      orderBy: { id: "asc" },
      take: BATCH,
    });
    yield* rows.flatMap(({ id, versions }) => versions.map((version) => ({ ...version, id })));
    after = rows[BATCH - 1]?.id;
  }
}
