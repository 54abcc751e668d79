import { z } from "zod";
import { type Caller, requireRole } from "../access/caller.ts";
import { GessoError } from "../errors.ts";
import { recordApproval } from "../registry/record-approval.ts";
import { MAIN, refNameSchema } from "../registry/refs.ts";
import { requireRunnable } from "../registry/require-runnable.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import { moveLabel } from "../registry/set-label.ts";
import { moveBranch } from "../registry/write-revision.ts";
import { readRules, takesReview } from "../reviews/rules.ts";
import type { Tx } from "../storage/database.ts";
import type { Ancestry } from "./ancestry.ts";
import { commitIdSchema as commit } from "./read-commit.ts";

const named = z.array(z.object({ name: z.string(), commit }));

/** The refs of an imported history. */
export const importedRefsSchema = z.object({
  branches: named.min(1),
  labels: named,
  versions: z.array(
    z.object({ number: z.int().min(1), commit, by: z.string().min(1).max(200), time: z.iso.datetime() }),
  ),
  /** The caller vouches for the versions. Anyone can write a tag, so otherwise they are passed over. */
  approvals: z.boolean().default(false),
});

type Refs = z.infer<typeof importedRefsSchema>;

/** What became of one ref. It is `kept` where the server's is ahead, or for a label elsewhere. */
export interface RefReport {
  name: string;
  kind: "branch" | "label" | "version";
  revision: string;
  status: "created" | "moved" | "unchanged" | "kept" | "skipped";
  reason?: string;
}

interface Context {
  id: string;
  caller: Caller;
  ancestry: Ancestry;
  /** By Git commit. */
  revisions: Map<string, StoredRevision>;
}

/** Creates refs and moves branches forward, within the caller's transaction. It never takes a revision off a branch. */
export async function importRefs(tx: Tx, refs: Refs, context: Context): Promise<RefReport[]> {
  const { id, caller, ancestry } = context;
  const { protectedLabels } = await readRules(tx, id);
  const rows = await tx.ref.findMany({ where: { templateId: id } });
  const heads = new Map(rows.map((row) => [row.name, row]));
  const reports: RefReport[] = [];
  const diverged: string[] = [];
  const listed = [
    ...refs.branches.map((ref) => ({ ...ref, kind: "branch" as const })),
    ...refs.labels.map((ref) => ({ ...ref, kind: "label" as const })),
  ];
  for (const { name, commit, kind } of listed) {
    const to = revisionOf(context, commit);
    const report = (status: RefReport["status"], reason?: string) =>
      reports.push({ name, kind, revision: to.id, status, reason });
    const current = heads.get(name);
    const head = current?.revisionId ?? null;
    const fault = refNameSchema.safeParse(name).error?.issues[0]?.message;
    const isBranch =
      current?.kind === "branch" || name === MAIN || refs.branches.some((branch) => branch.name === name);
    if (fault) report("skipped", fault);
    else if (kind === "label" && isBranch) report("skipped", "a branch has that name");
    else if (head === to.id) report("unchanged");
    else if (protectedLabels.includes(name)) report("skipped", "that is a protected label");
    else if (kind === "label" && head) report("kept", "it points elsewhere on the server");
    else if (head && ancestry.contains(head, to.id)) report("kept", "the server is ahead");
    else if (head && !ancestry.contains(to.id, head)) diverged.push(name);
    else {
      if (kind === "branch") await moveBranch(tx, { branch: name, head, to, actor: caller.name });
      else await moveLabel(tx, caller, { id, label: name, revision: to.id });
      report(head ? "moved" : "created");
    }
  }
  if (diverged.length > 0) {
    const details = diverged.map((name) => ({
      code: "diverged",
      message: `${id}@${name} has revisions that Git lacks, and Git has commits that it lacks.`,
    }));
    throw GessoError.listing("conflict", details, "Nothing was imported.");
  }
  if (reports.every(({ kind, status }) => kind !== "branch" || status === "skipped"))
    throw new GessoError(
      "invalid_request",
      "No branch has a name that Gesso takes: up to 100 letters, digits and . _ / -",
    );
  return [...reports, ...(await importVersions(tx, refs, context))];
}

async function importVersions(tx: Tx, { versions, approvals }: Refs, context: Context): Promise<RefReport[]> {
  const { id, caller } = context;
  const taken = await tx.version.findMany({ where: { templateId: id }, orderBy: { number: "asc" } });
  const reports: RefReport[] = [];
  for (const { number, commit, by, time } of versions.toSorted((a, b) => a.number - b.number)) {
    const revision = revisionOf(context, commit);
    const report = { name: `v${number}`, kind: "version", revision: revision.id } as const;
    if (taken[number - 1]?.revisionId === revision.id) reports.push({ ...report, status: "unchanged" });
    else if (!approvals) reports.push({ ...report, status: "skipped", reason: "a tag is not an approval" });
    else {
      requireRole(caller, "admin");
      if (takesReview(await readRules(tx, id))) {
        throw new GessoError(
          "review_required",
          `Nothing was imported: the rules of ${id} ask for a review, and a tag is not one. Import without approvals, then open a review, or ease the rules and import again.`,
        );
      }
      requireRunnable(revision, "approved");
      const imported = { by, time: new Date(time) };
      const { version } = await recordApproval(tx, caller, { id, revision: revision.id, imported });
      if (version !== report.name) {
        const why =
          number <= taken.length ? "is another revision on this server" : "does not follow the version before it";
        throw new GessoError(
          "conflict",
          `Nothing was imported: ${report.name} ${why}. Import without approvals, then approve what you want.`,
        );
      }
      reports.push({ ...report, status: "created" });
    }
  }
  return reports;
}

function revisionOf({ revisions }: Context, commit: string): StoredRevision {
  const revision = revisions.get(commit);
  if (revision) return revision;
  throw new GessoError("invalid_request", `A ref points at commit ${commit}, which was not sent.`);
}
