import type { Finding } from "@gesso/graph-core";
import { stringifyJson } from "@gesso/graph-core";
import type { Revision } from "@gesso/templates";
import { checkTemplate, encodeRevision } from "@gesso/templates";
import { GessoError } from "../errors.ts";
import type { Tx } from "../storage/database.ts";
import { searchWords } from "./list-templates.ts";
import { MAIN, moveRef } from "./refs.ts";
import { refuseSecrets } from "./screen-secrets.ts";

/** What is kept beside a revision, and where it goes. */
export interface RevisionDetails {
  branch: string;
  /** Where the branch must be now. */
  head: string | null;
  authorId: string | null;
  findings: Finding[];
  file?: { sha256: string; name: string };
  /** The caller has said that what looks like an API key is not one. */
  allowSecrets?: boolean;
}

/** Stores a revision and moves its branch to it, within the caller's transaction. Returns its id. */
export async function writeRevision(
  tx: Tx,
  content: Omit<Revision, "time">,
  details: RevisionDetails,
): Promise<string> {
  const { template, parents, author, message } = content;
  if (!details.allowSecrets) refuseSecrets(content);
  const problems = checkTemplate(template, content.prompt);
  if (problems.length > 0)
    throw GessoError.listing(
      "invalid_template",
      problems.map((problem) => ({ message: problem })),
    );

  const now = new Date();
  const { id, text } = encodeRevision({ ...content, time: now.toISOString() });
  const { id: templateId, title, description } = template;
  const listing = {
    title,
    description,
    words: searchWords(`${templateId} ${title} ${description}`).join(" "),
    updatedAt: now,
  };
  await tx.template.upsert({
    where: { id: templateId },
    create: { id: templateId, ...listing },
    update: details.branch === MAIN ? listing : { updatedAt: now },
  });
  await tx.revision.upsert({
    where: { id },
    update: {},
    select: { id: true },
    create: {
      id,
      document: text,
      templateId,
      parents: parents.join(" "),
      author,
      authorId: details.authorId,
      message,
      createdAt: now,
      findings: stringifyJson(details.findings),
      sourceSha256: details.file?.sha256,
      sourceName: details.file?.name,
    },
  });
  await moveRef(tx, { templateId, name: details.branch, kind: "branch", from: details.head, to: id, actor: author });
  return id;
}
