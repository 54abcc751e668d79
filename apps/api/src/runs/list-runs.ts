import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { SANDBOX } from "../backends/backend-pool.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { type Page, pageSchema, toPage } from "../page.ts";
import type { Db, Row } from "../storage/database.ts";
import { spanOf, spanSchema } from "../time-span.ts";
import { requireTemplate } from "../tokens/admit.ts";
import { visibleRuns } from "./run-access.ts";
import { searchTerms } from "./search-words.ts";
import { statusSchema } from "./status.ts";
import { type RunView, SHOWN, shownTo, viewRun } from "./view-run.ts";

/** Which runs to list. Each filter that is given must hold. */
export const listRunsSchema = z.object({
  template: z.string().optional(),
  status: statusSchema.optional(),
  caller: z.string().max(200).optional().describe("The id or name of a person or a token, or `me`."),
  backend: z.string().max(200).optional().describe("Not for apps."),
  batch: z.string().max(200).optional(),
  text: z
    .string()
    .max(200)
    .optional()
    .describe("Words or quoted phrases that must all occur in its inputs, its files' names or its preset; or its id."),
  ...spanSchema.shape,
  pinned: z.union([z.boolean(), z.stringbool()]).optional(),
  ...pageSchema.shape,
});

type Filter = z.infer<typeof listRunsSchema>;

const SEARCHED_AT_ONCE = 250;

/** The runs that the caller may see, newest first. */
export async function listRuns(
  { db }: Deps,
  caller: Caller,
  { origin = "", ...filter }: Filter & { origin?: string },
): Promise<Page<RunView>> {
  const { limit, text = "" } = filter;
  const terms = searchTerms(text);
  const narrowed = await whereOf(db, caller, filter);
  const where = terms.length > 0 ? { id: { in: await search(db, narrowed, { terms, count: limit + 1 }) } } : narrowed;
  const rows = await db.run.findMany({ where, orderBy: { id: "desc" }, take: limit + 1, ...SHOWN });
  return toPage(
    rows.map((row) => shownTo(caller, viewRun(row, origin))),
    limit,
    (run) => run.id,
  );
}

async function whereOf(db: Db, caller: Caller, filter: Filter): Promise<Row.Prisma.RunWhereInput> {
  const { template: templateId, status, backend, batch: batchId, pinned, cursor } = filter;
  if (templateId !== undefined) requireTemplate(caller, templateId);
  if (backend !== undefined && caller.role === "app")
    throw new GessoError("forbidden", "An app is not told of backends. Leave `backend` out.");
  if (backend !== undefined && backend !== SANDBOX) await requireKnownBackend(db, backend);
  return {
    AND: [visibleRuns(caller), filter.caller ? await startedBy(db, caller, filter.caller) : {}],
    templateId,
    status,
    backend,
    batchId,
    createdAt: spanOf(filter),
    ...(pinned !== undefined && { pinnedBy: pinned ? { not: null } : null }),
    ...(cursor && { id: { lt: cursor } }),
  };
}

/** One that has been removed is still known by its runs. */
async function requireKnownBackend(db: Db, name: string): Promise<void> {
  const isKnown =
    (await db.backend.count({ where: { name } })) > 0 ||
    (await db.run.findFirst({ where: { backend: name }, select: { id: true } }));
  if (!isKnown) throw new GessoError("not_found", `There is no backend "${name}". The Backends page lists them.`);
}

async function startedBy(db: Db, caller: Caller, who: string): Promise<Row.Prisma.RunWhereInput> {
  if (who === "me") return { callerId: caller.id };
  const select = { id: true, name: true };
  const known = [...(await db.user.findMany({ select })), ...(await db.appToken.findMany({ select }))];
  const ids = known
    .filter(({ id, name }) => id === who || name.toLowerCase() === who.toLowerCase())
    .map(({ id }) => id);
  return ids.length > 0 ? { callerId: { in: ids } } : { OR: [{ callerId: who }, { caller: who }] };
}

/** LIKE reads %, _ and, on PostgreSQL, \ as signs of its own. It only narrows the search, and the last word is said here. */
async function search(db: Db, where: Row.Prisma.RunWhereInput, { terms, count }: { terms: string[]; count: number }) {
  const roughly = terms.map((term) => ({ OR: [{ words: { contains: term.replace(/[%\\]/g, "_") } }, { id: term }] }));
  const found: string[] = [];
  let lt: string | undefined;
  do {
    const rows: Pick<Row.Run, "id" | "words">[] = await db.run.findMany({
      where: { AND: [where, ...roughly], id: { lt } },
      select: { id: true, words: true },
      orderBy: { id: "desc" },
      take: SEARCHED_AT_ONCE,
    });
    for (const { id, words } of rows) if (terms.every((term) => term === id || words.includes(term))) found.push(id);
    lt = rows[SEARCHED_AT_ONCE - 1]?.id;
  } while (lt && found.length < count);
  return found.slice(0, count);
}
