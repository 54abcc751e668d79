import type { Finding } from "@gesso/graph-core";
import { stringifyJson } from "@gesso/graph-core";
import type { Revision, Template } from "@gesso/templates";
import { checkTemplate, encodeRevision } from "@gesso/templates";
import { GessoError } from "../errors.ts";
import { startingRules } from "../reviews/rules.ts";
import type { Tx } from "../storage/database.ts";
import { searchWords } from "./list-templates.ts";
import { MAIN, moveRef } from "./refs.ts";
import { refuseSecrets, type Screenable } from "./screen-secrets.ts";

/** What is kept beside a revision. */
export interface RevisionDetails {
  authorId: string | null;
  findings: Finding[];
  file?: { sha256: string; name: string };
  gitCommit?: string;
  /** The caller has said that what looks like an API key is not one. */
  allowSecrets?: boolean;
  /** The screened revisions that its content was taken from. */
  sources?: readonly Screenable[];
}

/** A move of a branch. */
export interface BranchMove {
  branch: string;
  /** Where the branch must be now. */
  head: string | null;
  to: { id: string; template: Template };
  actor: string;
}

/** Stores a revision made now and moves its branch to it, within the caller's transaction. Returns its id. */
export async function writeRevision(
  tx: Tx,
  content: Omit<Revision, "time">,
  { branch, head, ...details }: RevisionDetails & Pick<BranchMove, "branch" | "head">,
): Promise<string> {
  const id = await storeRevision(tx, { ...content, time: new Date().toISOString() }, details);
  await moveBranch(tx, { branch, head, to: { id, template: content.template }, actor: content.author });
  return id;
}

/** Screens, checks and stores a revision, which no ref reaches yet. Every revision is written here. Returns its id. */
export async function storeRevision(tx: Tx, revision: Revision, details: RevisionDetails): Promise<string> {
  const { template, parents, author, message, time } = revision;
  if (!details.allowSecrets) refuseSecrets(revision, details.sources);
  const problems = checkTemplate(template, revision.prompt).map((problem) => ({ message: problem }));
  if (problems.length > 0) throw GessoError.listing("invalid_template", problems);

  const { id, text } = encodeRevision(revision);
  if (!(await tx.template.findUnique({ where: { id: template.id }, select: { id: true } }))) {
    const create = { id: template.id, ...listing(template), rules: stringifyJson(await startingRules(tx)) };
    await tx.template.upsert({ where: { id: template.id }, create, update: {} });
  }
  await tx.revision.upsert({
    where: { id },
    update: {},
    select: { id: true },
    create: {
      id,
      document: text,
      templateId: template.id,
      parents: parents.join(" "),
      author,
      authorId: details.authorId,
      message,
      createdAt: new Date(time),
      findings: stringifyJson(details.findings),
      sourceSha256: details.file?.sha256,
      sourceName: details.file?.name,
      gitCommit: details.gitCommit,
    },
  });
  return id;
}

/** Creates or moves a branch, and keeps the registry's listing in step. Every branch gets its head here. */
export async function moveBranch(tx: Tx, { branch, head, to: { id, template }, actor }: BranchMove): Promise<void> {
  await moveRef(tx, { templateId: template.id, name: branch, kind: "branch", from: head, to: id, actor });
  const data = branch === MAIN ? listing(template) : { updatedAt: new Date() };
  await tx.template.update({ where: { id: template.id }, data });
}

function listing({ id, title, description }: Template) {
  return { title, description, words: searchWords(`${id} ${title} ${description}`).join(" "), updatedAt: new Date() };
}
