import type { Finding } from "@gesso/graph-core";
import type { Draft, Param, Template } from "@gesso/templates";
import { draftTemplate, findFixedFiles, paramSchema, templateIdSchema } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/credentials.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { discardUpload } from "../files/discard-upload.ts";
import { isSameData } from "../storage/document.ts";
import { findObstacles } from "./find-obstacles.ts";
import type { Import } from "./read-import.ts";
import { importSchema, keepFrozenPrompt, readBase, readImport } from "./read-import.ts";
import { MAIN, moveRef, refNameSchema } from "./refs.ts";
import { writeRevision } from "./write-revision.ts";

/** A file to commit, and how. */
export const commitSchema = z.object({
  id: templateIdSchema,
  ...importSchema.shape,
  message: z.string().trim().min(1, "say what changed").max(10_000),
  branch: refNameSchema.default(MAIN),
  /** Where the caller last saw the branch, or null for a new one. If it is elsewhere now, the commit is refused. */
  head: z.string().nullish(),
  title: z.string().trim().min(1).max(200).optional(),
  description: z.string().trim().max(4000).optional(),
  /** The whole list of parameters, in place of those carried over. */
  params: z.array(paramSchema).optional(),
  /** `NAME=NODE.INPUT`, each adding a parameter or moving one. */
  mappings: z.array(z.string()).default([]),
  /** Names of parameters to remove. */
  drop: z.array(z.string()).default([]),
  /** Whether to add the suggested parameters. By default, only to a workflow that would be a template's first with none. */
  suggest: z.boolean().optional(),
});

type CommitInput = z.infer<typeof commitSchema>;

/** What a commit did. */
export interface Committed {
  id: string;
  branch: string;
  revision: string;
  /** The file held nothing new, so no revision was made. */
  unchanged: boolean;
  runnable: boolean;
  params: Param[];
  findings: Finding[];
  /** The findings that fixes did away with. */
  fixed: Finding[];
}

const TRIES = 50;

/** Commits a file to a branch. An upload with a key that was refused or cut out is deleted. */
export async function commit(deps: Deps, caller: Caller, input: CommitInput): Promise<Committed> {
  const read = await readImport(deps, input).catch(async (error) => {
    if (error instanceof GessoError && error.code === "secret_found") await discardUpload(deps, caller, input.file);
    throw error;
  });
  if (!read.cleaned) return commitOnTop(deps, { caller, input, read });
  const { name, bytes } = read.cleaned;
  const { sha256 } = await deps.blobs.put([bytes]);
  const file = { ...read.file, name, sha256 };
  const committed = await commitOnTop(deps, { caller, input, read: { ...read, file } });
  await discardUpload(deps, caller, input.file);
  return committed;
}

interface Attempt {
  caller: Caller;
  input: CommitInput;
  read: Import;
}

async function commitOnTop(deps: Deps, { caller, input, read }: Attempt): Promise<Committed> {
  for (let tried = 1; ; tried++) {
    try {
      return await commitOnce(deps, { caller, input, read });
    } catch (error) {
      // A caller who named no head wants the file on top of whatever is there.
      const lostRace = error instanceof GessoError && error.code === "branch_moved" && input.head === undefined;
      if (!lostRace || tried === TRIES) throw error;
    }
  }
}

async function commitOnce(deps: Deps, { caller, input, read }: Attempt): Promise<Committed> {
  const { id, branch, mappings } = input;
  const { head, parentId, parent } = await readBase(deps, input);
  if (input.head !== undefined && input.head !== head) {
    const what = input.head === null ? "already exists" : "has moved since you looked";
    throw new GessoError("branch_moved", `${id}@${branch} ${what}. Look at its history and try again.`);
  }
  const source = await keepFrozenPrompt(deps, read.source, parentId);
  const draft = draftTemplate(source, { id, catalog: read.catalog, parent, mappings });
  const isFirstToRun = !parent?.frozen || parent.template.outputs.length === 0;
  const suggest = input.suggest ?? (isFirstToRun && !source.template && draft.template.params.length === 0);
  const template: Template = {
    ...withoutDropped(draft, { ...input, suggest }),
    title: input.title ?? draft.template.title,
    description: input.description ?? draft.template.description,
  };
  const { prompt, variables } = source.compiled;
  const findings = [
    ...read.findings,
    ...draft.findings,
    ...(prompt ? findFixedFiles(template, prompt, read.catalog) : []),
  ];
  const runnable =
    prompt !== null && template.outputs.length > 0 && (await findObstacles(deps, { template, prompt })).length === 0;
  const result = { id, branch, runnable, params: template.params, findings, fixed: read.fixed };
  const before = parentId ? await deps.revisions.get(parentId) : undefined;

  if (before && isSameData([template, prompt, variables], [before.template, before.prompt, before.variables])) {
    const move = {
      templateId: id,
      name: branch,
      kind: "branch",
      from: null,
      to: before.id,
      actor: caller.name,
    } as const;
    if (!head) await deps.db.$transaction((tx) => moveRef(tx, move));
    return { ...result, revision: before.id, unchanged: true };
  }
  const revision = {
    parents: parentId ? [parentId] : [],
    template,
    prompt,
    variables,
    author: caller.name,
    message: input.message,
  };
  const details = {
    branch,
    head,
    authorId: caller.id,
    findings,
    file: read.file,
    allowSecrets: input.secrets === "allow",
  };
  return {
    ...result,
    revision: await deps.db.$transaction((tx) => writeRevision(tx, revision, details)),
    unchanged: false,
  };
}

/** Settles the parameters. One that apps may be using goes only when the caller says so. */
function withoutDropped(
  { template, lost, suggestions }: Draft,
  { params: chosen, drop, suggest }: CommitInput,
): Template {
  const known = [...template.params, ...lost].map(({ name }) => name);
  const offered = [...template.params, ...(suggest ? suggestions : [])];
  const problems = [
    ...lost
      .filter(({ name }) => !chosen && !drop.includes(name))
      .map(({ name, reason }) => ({
        param: name,
        message: `Parameter ${name} cannot be carried over: ${reason}. Map it with --param ${name}=NODE.INPUT, or remove it with --drop ${name}.`,
      })),
    ...drop
      .filter((name) => !known.includes(name) && !offered.some((param) => param.name === name))
      .map((name) => ({
        param: name,
        message: `There is no parameter ${name} to drop. There are: ${known.join(", ") || "none"}.`,
      })),
  ];
  if (problems.length > 0) throw GessoError.listing("invalid_template", problems);

  const params = chosen ?? offered.filter(({ name }) => !drop.includes(name));
  const isGone = (name: string) => known.includes(name) && !params.some((param) => param.name === name);
  const presets = template.presets.map((preset) => ({
    ...preset,
    values: Object.fromEntries(Object.entries(preset.values).filter(([name]) => !isGone(name))),
  }));
  return { ...template, params, presets };
}
