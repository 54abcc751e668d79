import type { Finding } from "@gesso/graph-core";
import type { Lost, Output, Param } from "@gesso/templates";
import { draftTemplate } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { requireOwnUploads } from "../files/file-access.ts";
import { type Base, baseSchema, findBase } from "../history/find-base.ts";
import { type Doubt, findDoubt } from "../history/find-doubt.ts";
import { importSchema, readImport, readOnBase } from "./read-import.ts";
import { MAIN } from "./refs.ts";
import { refSchema } from "./resolve.ts";
import { nodeTitles } from "./view-template.ts";

/** A file to look into, and the template that it may become a revision of. */
export const inspectSchema = z.object({
  ...importSchema.shape,
  ...baseSchema.shape,
  id: z.string().max(200).optional(),
  /** If this is one of the template's branches, the commit would go there; otherwise to `main`. */
  ref: refSchema.optional(),
});

/** What a commit of a file would hold. */
export interface Inspection {
  fileName: string;
  /** The id that was given, or else one made from the file. */
  id: string;
  branch: string;
  /** The branch's head, to pass to `commit` as `head`. */
  head: string | null;
  /** What the file builds on, and how many revisions of the branch it would be merged with. */
  base: { revision: string; behind: number } | null;
  /** What the file would undo, if that base is a guess and the file looks older. */
  doubt: Doubt | null;
  /** Whether the id is that of a template that exists. */
  exists: boolean;
  title: string;
  description: string;
  nodeCount: number;
  /** False while nodes are unresolved: it can be committed, but not approved or run. */
  runnable: boolean;
  /** From the parent, or from the file if it is a template file. */
  params: Param[];
  suggestions: Param[];
  /** Parameters of the parent that a commit would have to drop or map anew. */
  lost: Lost[];
  outputs: Output[];
  /** Outputs of the parent that a commit would have to drop or place anew. */
  lostOutputs: Lost[];
  /** The output nodes on which those could be placed. */
  freeNodes: string[];
  findings: Finding[];
  /** The findings that fixes did away with. */
  fixed: Finding[];
  nodeTitles: Record<string, string>;
}

/** Reads a file as a commit would, and commits nothing. With no id, it is read as a new template. */
export async function inspect(deps: Deps, caller: Caller, input: z.infer<typeof inspectSchema>): Promise<Inspection> {
  await requireOwnUploads(deps.db, caller, [input.file]);
  const read = await readImport(deps, input);
  const id = input.id ?? read.source.template?.id ?? idFromFileName(read.file.name);
  const named = await deps.db.ref.findFirst({ where: { templateId: id, name: input.ref ?? MAIN, kind: "branch" } });
  const branch = named?.name ?? MAIN;
  const base = input.id === undefined ? undefined : await findBase(deps, caller, { ...input, id, branch, read });
  const { source, losses, parent } = await readOnBase(deps, read, base);
  const { template, lost, lostOutputs, freeNodes, suggestions, findings } = draftTemplate(source, {
    parent,
    id,
    catalog: read.catalog,
  });
  const { prompt } = source.compiled;
  const copy = { graph: template.graph, template: source.template && template };
  return {
    fileName: read.file.name,
    id,
    branch,
    head: base?.head ?? null,
    base: base ? describeBase(base) : null,
    doubt: base ? await findDoubt(deps, base, copy, read.catalog) : null,
    exists: (await deps.db.template.count({ where: { id } })) > 0,
    title: template.title,
    description: template.description,
    nodeCount: Object.keys(prompt ?? template.graph.nodes).length,
    runnable: prompt !== null,
    params: template.params,
    suggestions,
    lost,
    lostOutputs,
    freeNodes,
    outputs: template.outputs,
    findings: [...(base?.findings ?? []), ...losses, ...read.findings, ...findings],
    fixed: read.fixed,
    nodeTitles: nodeTitles(prompt),
  };
}

function describeBase({ head, revision, ancestry }: Base): Inspection["base"] {
  if (!revision) return null;
  return { revision, behind: ancestry.reach([revision, head ?? revision]).size - ancestry.reach([revision]).size };
}

function idFromFileName(name: string): string {
  const stem = name
    .replace(/(\.(api|ui|gesso))?\.\w+$/i, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase();
  return (
    stem
      .replace(/[^a-z0-9]+/g, "-")
      .slice(0, 64)
      .replace(/^-|-$/g, "") || "workflow"
  );
}
