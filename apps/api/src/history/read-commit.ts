import type { Catalog, Finding, Json, Prompt, Variable } from "@gesso/graph-core";
import { checkWorkflow, compile, decodeText, parseJson, WorkflowError } from "@gesso/graph-core";
import type { Revision } from "@gesso/templates";
import { draftTemplate, encodeRevision, loadSource } from "@gesso/templates";
import { z } from "zod";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { getUpload } from "../files/uploads.ts";
import { readImport } from "../registry/read-import.ts";
import { screenUpload } from "../registry/screen-secrets.ts";
import type { RevisionDetails } from "../registry/write-revision.ts";
import { asPulled, isAsCompiled } from "./as-pulled.ts";

/** The id of a Git commit. */
export const commitIdSchema = z.string().regex(/^[0-9a-f]{40,64}$/);

const signedSchema = z.object({
  author: z.string().min(1).max(200),
  time: z.iso.datetime(),
  message: z.string().max(11_000),
});

/** A Git commit. Its files are the ids of uploads. */
export const gitCommitSchema = z.object({
  commit: commitIdSchema,
  parents: z.array(commitIdSchema).max(16),
  ...signedSchema.shape,
  template: z.string(),
  /** What it says of itself, if Gesso wrote it. */
  exported: signedSchema
    .extend({
      revision: z.string(),
      prompt: z.string().optional(),
      variables: z.string().optional(),
      source: z.object({ file: z.string(), name: z.string().min(1).max(210) }).optional(),
    })
    .optional(),
});

type GitCommit = z.infer<typeof gitCommitSchema>;

/** A revision to store. */
export interface Imported {
  revision: Revision & { id: string };
  details: RevisionDetails;
}

/** What a commit is read with. */
export interface CommitContext {
  id: string;
  parents: Imported["revision"][];
  catalog: Catalog;
  backends: Catalog[];
  secrets: "refuse" | "allow";
}

const inputs = z.record(z.string(), z.unknown());
const promptSchema = z.record(z.string(), z.object({ class_type: z.string(), inputs })).nullable();
const place = { node: z.string(), input: z.string() };
const counted = { ...place, key: z.string(), min: z.number(), max: z.number(), step: z.number() };
const variablesSchema = z.array(
  z.discriminatedUnion("kind", [
    z.object({ ...counted, kind: z.literal(["seed", "number"]) }),
    z.object({ ...place, kind: z.literal("list"), options: z.array(z.unknown()), start: z.number() }),
    z.object({ ...place, kind: z.literal("wildcard"), text: z.string() }),
    z.object({
      ...place,
      kind: z.literal("tokens"),
      text: z.string(),
      references: z.array(z.object({ token: z.string() })),
    }),
  ]),
);

/** The code of the warning that a parameter or an output has no certain place in a commit's graph. */
export const NOT_CARRIED = "not_carried";

const PROMPT_DIFFERS: Finding = {
  severity: "warning",
  code: "prompt_differs",
  node: null,
  input: null,
  message: "The prompt that was imported from Git is not what the graph compiles to here. The prompt is what runs.",
};

/** The revision that a commit was exported from, if its files and parents still add up to that id. */
export async function readExported(
  deps: Deps,
  commit: GitCommit,
  context: CommitContext,
): Promise<Imported | undefined> {
  const { exported } = commit;
  if (!exported) return undefined;
  const { catalog, backends } = context;
  const { limits } = deps.settings;
  const read = async (file: string): Promise<Json> =>
    parseJson(decodeText(await deps.blobs.read((await getUpload(deps.db, file)).sha256)), 500);
  const content = await (async () => ({
    template: loadSource(await read(commit.template), catalog, limits).template,
    prompt: exported.prompt ? await read(exported.prompt) : null,
    variables: exported.variables ? await read(exported.variables) : [],
  }))().catch((error) => {
    if (!(error instanceof WorkflowError)) throw error;
  });
  if (content?.template?.id !== context.id) return undefined;
  if (!promptSchema.safeParse(content.prompt).success || !variablesSchema.safeParse(content.variables).success)
    return undefined;
  const { template } = content;
  const [prompt, variables] = [content.prompt as Prompt | null, content.variables as unknown as Variable[]];
  const { author, time, message, source } = exported;
  const revision = { parents: context.parents.map(({ id }) => id), template, prompt, variables, author, time, message };
  if (encodeRevision(revision).id !== exported.revision) return undefined;

  const upload = source && (await getUpload(deps.db, source.file));
  if (upload) await screenUpload(deps, upload, context.secrets, catalog);
  const { graph } = template;
  const compiled = compile(graph, catalog, limits);
  const workflow = { graph, compiled: prompt ? { ...compiled, prompt, findings: [] } : compiled };
  const findings: Finding[] = checkWorkflow(workflow, { catalog, backends, limits });
  if (!isAsCompiled(revision, compiled)) findings.push(PROMPT_DIFFERS);
  const file = upload && { sha256: upload.sha256, name: source.name };
  return { revision: { ...revision, id: exported.revision }, details: { authorId: null, findings, file } };
}

/** A commit that was made or rewritten in Git, read as a push of its template file would be. */
export async function readMadeInGit(deps: Deps, commit: GitCommit, context: CommitContext): Promise<Imported> {
  const { id, parents, secrets } = context;
  const read = await readImport(deps, { file: commit.template, fix: false, secrets });
  if (read.source.template?.id !== id)
    throw new GessoError("invalid_template", `${read.file.name} is not a template file with the id ${id}.`);
  const sources = parents.map((parent) => asPulled(read, parent, deps.settings.limits).source);
  const source = sources.find((each) => each !== read.source) ?? read.source;
  const [first] = parents;
  const parent = first && { template: first.template, frozen: first.prompt && { ...first, prompt: first.prompt } };
  const options = { id, catalog: read.catalog, parent };
  const draft = draftTemplate(source, options);
  // Nobody can be asked about an old commit, so a parameter that has lost its effect stays. The diff calls that breaking.
  const mappings = draft.lost.flatMap(({ name, idle = [] }) =>
    idle.map(({ node, input }) => `${name}=${node}.${input}`),
  );
  const { template, lost, lostOutputs } = mappings.length > 0 ? draftTemplate(source, { ...options, mappings }) : draft;
  const dropped = [...lost, ...lostOutputs].map(({ name, reason }): Finding => {
    const message = `Commit ${commit.commit.slice(0, 7)} was imported without ${name}: ${reason}. Push it again with --param or --output to place it.`;
    return { severity: "warning", code: NOT_CARRIED, node: null, input: null, message };
  });
  const { prompt, variables } = source.compiled;
  const { author, time, message } = commit;
  const revision = { parents: parents.map(({ id }) => id), template, prompt, variables, author, time, message };
  const details = { authorId: null, findings: [...read.findings, ...dropped], gitCommit: commit.commit };
  return { revision: { ...revision, id: encodeRevision(revision).id }, details };
}
