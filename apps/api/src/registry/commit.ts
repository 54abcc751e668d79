import type { Finding } from "@gesso/graph-core";
import type { Draft, Param, Template } from "@gesso/templates";
import { draftTemplate, findFixedFiles, paramSchema, templateIdSchema, withParams } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { discardUpload } from "../files/discard-upload.ts";
import { requireOwnUploads } from "../files/file-access.ts";
import { type Base, baseSchema, findBase } from "../history/find-base.ts";
import { type Doubt, findDoubt } from "../history/find-doubt.ts";
import { type Landed, landWork } from "../history/land-work.ts";
import { sideSchema } from "../history/plan.ts";
import { findObstacles } from "./find-obstacles.ts";
import type { Import } from "./read-import.ts";
import { importSchema, readImport, readOnBase } from "./read-import.ts";
import { MAIN, refNameSchema } from "./refs.ts";

/** A file to commit, and how. */
export const commitSchema = z.object({
  id: templateIdSchema,
  ...importSchema.shape,
  message: z.string().trim().min(1, "say what changed").max(10_000),
  branch: refNameSchema.default(MAIN),
  /** Where the caller last saw the branch, or null for a new one. If it is elsewhere now, the commit is refused. */
  head: z.string().nullish(),
  ...baseSchema.shape,
  /** Settles every conflict with a branch that has moved: ours is the file, and theirs is the branch. */
  prefer: sideSchema.optional(),
  title: z.string().trim().min(1).max(200).optional(),
  description: z.string().trim().max(4000).optional(),
  /** The whole list of parameters, in place of those carried over. */
  params: z.array(paramSchema).optional(),
  /** `NAME=NODE.INPUT`, each adding a parameter or moving one. */
  mappings: z.array(z.string()).default([]),
  /** `NAME=NODE`, each placing an output. */
  outputs: z.array(z.string()).default([]),
  /** Names of parameters, or of outputs that have lost their node, to remove. */
  drop: z.array(z.string()).default([]),
  /** Whether to add the suggested parameters. By default, only to a workflow that would be a template's first with none. */
  suggest: z.boolean().optional(),
});

type CommitInput = z.infer<typeof commitSchema>;

/** What a commit did. */
export interface Committed extends Omit<Landed, "state"> {
  id: string;
  branch: string;
  /** The revision that the file was taken to build on. */
  base: Pick<Base, "revision" | "knownBy">;
  /** What the file undid, if that base is a guess and the file looks older. */
  doubt: Doubt | null;
  runnable: boolean;
  params: Param[];
  findings: Finding[];
  /** The findings that fixes did away with. */
  fixed: Finding[];
}

const TRIES = 50;

/** Commits a file to a branch. An upload with a key that was refused or cut out is deleted. */
export async function commit(deps: Deps, caller: Caller, input: CommitInput): Promise<Committed> {
  await requireOwnUploads(deps.db, caller, [input.file]);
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
      // A caller who named no head wants the file to join whatever is there.
      const lostRace = error instanceof GessoError && error.code === "branch_moved" && input.head === undefined;
      if (!lostRace || tried === TRIES) throw error;
    }
  }
}

async function commitOnce(deps: Deps, { caller, input, read }: Attempt): Promise<Committed> {
  const { id, branch, mappings, outputs: placed } = input;
  const base = await findBase(deps, caller, { ...input, read });
  if (input.head !== undefined && input.head !== base.head) {
    const what = input.head === null ? "already exists" : "has moved since you looked";
    throw new GessoError("branch_moved", `${id}@${branch} ${what}. Look at its history and try again.`);
  }
  const { source, losses, parent } = await readOnBase(deps, read, base);
  const draft = draftTemplate(source, { id, catalog: read.catalog, parent, mappings, outputs: placed });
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
  const copy = { graph: template.graph, template: source.template && template };
  const doubt = await findDoubt(deps, base, copy, read.catalog);
  const { state, ...landed } = await landWork(deps, {
    content: { template, prompt, variables, author: caller.name, message: input.message },
    details: { authorId: caller.id, findings, file: read.file, allowSecrets: input.secrets === "allow" },
    branch,
    base,
    catalog: read.catalog,
    prefer: input.prefer,
  });
  const { params, outputs } = state.template;
  return {
    id,
    branch,
    ...landed,
    base: { revision: base.revision, knownBy: base.knownBy },
    doubt: landed.unchanged ? null : doubt,
    runnable: state.prompt !== null && outputs.length > 0 && (await findObstacles(deps, state)).length === 0,
    params,
    findings: [...base.findings, ...(landed.unchanged ? [] : losses), ...findings],
    fixed: read.fixed,
  };
}

/** Settles the parameters. One that apps may be using goes only when the caller says so. */
function withoutDropped(
  { template, lost, lostOutputs, suggestions }: Draft,
  { params: chosen, drop, suggest }: CommitInput,
): Template {
  const known = [...template.params, ...lost].map(({ name }) => name);
  const offered = [...template.params, ...(suggest ? suggestions : [])];
  const problems = [
    ...lost
      .filter(({ name }) => !chosen && !drop.includes(name))
      .map(({ name, reason, likely = "NODE.INPUT" }) => ({
        param: name,
        message: `Parameter ${name} cannot be carried over: ${reason}. Map it with --param ${name}=${likely}, or remove it with --drop ${name}.`,
      })),
    ...lostOutputs
      .filter(({ name }) => !drop.includes(name))
      .map(({ name, reason }) => ({
        message: `Output ${name} cannot be carried over: ${reason}. Place it with --output ${name}=NODE, or remove it with --drop ${name}.`,
      })),
    ...drop
      .filter((name) => !known.includes(name) && ![...offered, ...lostOutputs].some((part) => part.name === name))
      .map((name) => ({
        param: name,
        message: `There is no parameter ${name} to drop. There are: ${known.join(", ") || "none"}.`,
      })),
  ];
  if (problems.length > 0) throw GessoError.listing("invalid_template", problems);

  const params = chosen ?? offered.filter(({ name }) => !drop.includes(name));
  return withParams(template, params, known);
}
