import { type Finding, mergeCatalogs } from "@gesso/graph-core";
import { templateIdSchema } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { knownCatalogs } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError, toGessoError } from "../errors.ts";
import { discardUpload } from "../files/discard-upload.ts";
import { changeRefs } from "../registry/refs.ts";
import { storeRevision } from "../registry/write-revision.ts";
import { readAncestry } from "./ancestry.ts";
import { importedRefsSchema, importRefs, type RefReport } from "./import-refs.ts";
import { gitCommitSchema, type Imported, NOT_CARRIED, readExported, readMadeInGit } from "./read-commit.ts";

/** A template's history as Git has it. */
export const importHistorySchema = z.object({
  id: templateIdSchema,
  /** Parents first. */
  commits: z.array(gitCommitSchema).min(1),
  ...importedRefsSchema.shape,
  secrets: z.enum(["refuse", "allow"]).default("refuse"),
});

type Input = z.infer<typeof importHistorySchema>;

/** What an import did. */
export interface HistoryImport {
  id: string;
  /** How many revisions are new to this server, and how many of those were made in Git. */
  added: number;
  madeInGit: number;
  refs: RefReport[];
  /** The parameters and outputs that were left out. */
  findings: Finding[];
}

/** Adds a history's revisions and moves its refs forward: all of it, or nothing. Its uploads are deleted either way. */
export async function importHistory(deps: Deps, caller: Caller, input: Input): Promise<HistoryImport> {
  try {
    const { id } = input;
    const { revisions, added } = await readCommits(deps, input);
    const ancestry = (await readAncestry(deps.db, id)).with(added.map(({ revision }) => ({ ...revision, time: 0 })));
    const refs = await changeRefs(deps, async (tx) => {
      for (const { commit, revision, details } of added) {
        const sources = commit.parents.flatMap((parent) => revisions.get(parent) ?? []);
        const allowSecrets = input.secrets === "allow";
        // Git takes any name for an author, so it is the importer who may not approve these.
        await storeRevision(tx, revision, { ...details, authorId: caller.id, sources, allowSecrets }).catch(
          atCommit(commit),
        );
      }
      return importRefs(tx, input, { id, caller, ancestry, revisions });
    });
    const findings = added.flatMap(({ details }) => details.findings.filter(({ code }) => code === NOT_CARRIED));
    return {
      id,
      findings,
      added: added.length,
      madeInGit: added.filter(({ details }) => details.gitCommit).length,
      refs,
    };
  } finally {
    const files = input.commits.flatMap(({ template, exported: own }) => [
      template,
      own?.prompt,
      own?.variables,
      own?.source?.file,
    ]);
    for (const file of new Set(files)) if (file) await discardUpload(deps, caller, file);
  }
}

async function readCommits(deps: Deps, { id, commits, secrets }: Input) {
  const rows = await deps.db.revision.findMany({ where: { templateId: id }, select: { id: true, gitCommit: true } });
  const known = new Set(rows.map((row) => row.id));
  const fromGit = new Map(rows.map((row) => [row.gitCommit, row.id]));
  const backends = await knownCatalogs(deps);
  const catalog = mergeCatalogs(...backends);
  const revisions = new Map<string, Imported["revision"]>();
  const added: (Imported & { commit: Input["commits"][number] })[] = [];
  for (const commit of commits) {
    const earlier = fromGit.get(commit.commit);
    if (earlier) {
      revisions.set(commit.commit, await deps.revisions.get(earlier));
      continue;
    }
    const parents = commit.parents.map((parent) => {
      const revision = revisions.get(parent);
      if (revision) return revision;
      throw new GessoError("invalid_request", `Commit ${commit.commit} comes before its parent ${parent}.`);
    });
    const context = {
      id,
      parents: [...new Map(parents.map((each) => [each.id, each])).values()],
      catalog,
      backends,
      secrets,
    };
    const imported = await readExported(deps, commit, context)
      .then((exported) => exported ?? readMadeInGit(deps, commit, context))
      .catch(atCommit(commit));
    revisions.set(commit.commit, imported.revision);
    if (!known.has(imported.revision.id)) added.push({ ...imported, commit });
    known.add(imported.revision.id);
  }
  return { revisions, added };
}

function atCommit({ commit }: { commit: string }) {
  return (error: unknown): never => {
    const { code, message, details } = toGessoError(error);
    if (code === "internal") throw error;
    throw new GessoError(code, `Nothing was imported, because of commit ${commit.slice(0, 7)}.\n${message}`, details);
  };
}
