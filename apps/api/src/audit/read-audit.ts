import type { Json } from "@gesso/graph-core";
import { z } from "zod";
import { type Page, pageSchema, toPage } from "../page.ts";
import type { Db, Row } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { spanOf, spanSchema } from "../time-span.ts";
import { AUDIT_ACTIONS } from "./record-audit.ts";

const kindOf = (action: string) => action.slice(0, action.indexOf("."));
const actionsOf = (wanted: string) => AUDIT_ACTIONS.filter((each) => each === wanted || kindOf(each) === wanted);
const KINDS = [...new Set(AUDIT_ACTIONS.map(kindOf))];

/** Which entries are wanted. Each filter that is given must hold. */
export const auditFilterSchema = z.object({
  who: z.string().max(200).optional().describe("A person's id, email or name, or the name that an entry has."),
  action: z
    .string()
    .refine((text) => [...KINDS, ...AUDIT_ACTIONS].includes(text), `use ${KINDS.join(", ")}, or one action of those`)
    .optional()
    .describe("A kind (`token`) or one action (`token.revoke`)."),
  template: z.string().max(200).optional(),
  ...spanSchema.shape,
  text: z.string().trim().max(200).optional().describe("Text that the name, the summary or the details hold."),
});

/** Which entries are wanted. */
export type AuditFilter = z.infer<typeof auditFilterSchema>;

/** Which page of entries is wanted. */
export const listAuditSchema = auditFilterSchema.extend({
  ...pageSchema.shape,
  cursor: z
    .string()
    .regex(/^\d{1,15}$/)
    .nullish(),
});

/** One thing that was done. */
export interface AuditView {
  id: number;
  at: string;
  actor: string;
  actorId: string | null;
  action: string;
  template: string | null;
  summary: string;
  details: Record<string, Json>;
}

const BATCH = 250;

/** One page of entries, newest first. */
export async function listAudit(db: Db, input: z.infer<typeof listAuditSchema>): Promise<Page<AuditView>> {
  const entries: AuditView[] = [];
  for await (const entry of readAudit(db, input, input.cursor ? Number(input.cursor) : undefined)) {
    if (entries.push(entry) > input.limit) break;
  }
  return toPage(entries, input.limit, ({ id }) => String(id));
}

/** Every entry that passes a filter, newest first, read as it is asked for. */
export async function* readAudit(db: Db, filter: AuditFilter, before?: number): AsyncGenerator<AuditView> {
  // LIKE would take % and _ for wildcards, and folds only ASCII.
  const text = filter.text?.toLowerCase() ?? "";
  const holdsText = (row: Row.AuditEntry) => `${row.actor} ${row.summary}\n${row.details}`.toLowerCase().includes(text);
  const isAboutTemplate = ({ template, details: { templates } }: AuditView) =>
    !filter.template || template !== null || (Array.isArray(templates) && templates.includes(filter.template));
  const person = filter.who && (await findPerson(db, filter.who));
  let lt = before;
  do {
    const where = { ...whereOf(filter, person), id: { lt } };
    const rows: Row.AuditEntry[] = await db.auditEntry.findMany({ where, orderBy: { id: "desc" }, take: BATCH });
    yield* rows.filter(holdsText).map(viewEntry).filter(isAboutTemplate);
    lt = rows[BATCH - 1]?.id;
  } while (lt !== undefined);
}

/** The people who are in the log, by the name that they have now. */
export async function listActors(db: Db): Promise<{ id: string; name: string }[]> {
  const ids = (await db.auditEntry.groupBy({ by: ["actorId"] })).flatMap(({ actorId }) => actorId ?? []);
  return db.user.findMany({ where: { id: { in: ids } }, select: { id: true, name: true }, orderBy: { name: "asc" } });
}

async function findPerson(db: Db, who: string): Promise<string | undefined> {
  const people = await db.user.findMany({ select: { id: true, name: true, email: true } });
  return people.find(({ name, email }) => [name, email].some((it) => it?.toLowerCase() === who.toLowerCase()))?.id;
}

function whereOf({ who, action, template, since, until }: AuditFilter, person = who): Row.Prisma.AuditEntryWhereInput {
  return {
    ...(who && { OR: [{ actorId: person }, { actor: who }] }),
    ...(action && { action: { in: actionsOf(action) } }),
    // A token can be for several templates, which its details list.
    ...(template && {
      AND: { OR: [{ templateId: template }, { templateId: null, action: { in: actionsOf("token") } }] },
    }),
    createdAt: spanOf({ since, until }),
  };
}

function viewEntry({ id, createdAt, actor, actorId, action, templateId, summary, details }: Row.AuditEntry): AuditView {
  const at = createdAt.toISOString();
  return { id, at, actor, actorId, action, template: templateId, summary, details: fromDocument(details) };
}
