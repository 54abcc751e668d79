import type { Catalog, Finding } from "@gesso/graph-core";
import { checkWorkflow, mergeCatalogs, WorkflowError } from "@gesso/graph-core";
import type { Parent, Source } from "@gesso/templates";
import { fillGainedInputs, fixSource, loadSource } from "@gesso/templates";
import { z } from "zod";
import { knownCatalogs } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { getUpload } from "../files/uploads.ts";
import type { Row } from "../storage/database.ts";
import { isSameData } from "../storage/document.ts";
import { MAIN, readRef } from "./refs.ts";
import { type Screened, screenUpload, secretsSchema } from "./screen-secrets.ts";

/** An upload to read, and what may be changed in it. */
export const importSchema = z.object({
  /** The id of an upload. */
  file: z.string(),
  /** Whether to apply the certain fixes. */
  fix: z.boolean().default(false),
  secrets: secretsSchema,
});

/** An uploaded file, read as a workflow. */
export interface Import {
  file: Row.File;
  cleaned: Screened["cleaned"];
  source: Source;
  catalog: Catalog;
  /** What the compiler and the validator say of it. */
  findings: Finding[];
  /** The findings that fixes did away with. */
  fixed: Finding[];
}

/** Reads an upload. Unresolved nodes are let through, to be committed as a draft; anything else that stops the compiler is refused. */
export async function readImport(deps: Deps, input: z.infer<typeof importSchema>): Promise<Import> {
  const { limits } = deps.settings;
  const upload = await getUpload(deps.db, input.file);
  const load = async (refresh: boolean): Promise<Import> => {
    const backends = await knownCatalogs(deps, refresh);
    const catalog = mergeCatalogs(...backends);
    const options = { catalog, backends, limits };
    const { document, cleaned, findings: notes } = await screenUpload(deps, upload, input.secrets, catalog);
    const { result, fixed } = input.fix ? fixSource(document, options) : { result: document, fixed: [] };
    const source = fillGainedInputs(loadSource(result, catalog, limits), catalog);
    const findings = [...notes, ...checkWorkflow(source, options)];
    return { file: upload, cleaned, source, catalog, findings, fixed };
  };
  try {
    const first = await load(false);
    // A pack may have been installed since its backend was last asked.
    const read = first.findings.some(isUnresolved) ? await load(true) : first;
    const fatal = read.source.compiled.findings.filter(
      (finding) => finding.severity === "error" && !isUnresolved(finding),
    );
    if (fatal.length > 0) throw GessoError.listing("invalid_workflow", fatal, `${upload.name} cannot be compiled.`);
    return read;
  } catch (error) {
    throw error instanceof WorkflowError ? new WorkflowError(error.code, `${upload.name}: ${error.message}`) : error;
  }
}

/** Where a commit to a branch would start from. A new branch starts at `main`. */
export async function readBase(
  { db, revisions }: Deps,
  { id, branch }: { id: string; branch: string },
): Promise<{ head: string | null; parentId: string | null; parent?: Parent }> {
  const head = await readRef(db, id, branch);
  const parentId = head ?? (await readRef(db, id, MAIN));
  if (!parentId) return { head, parentId };
  let revision = await revisions.get(parentId);
  const { template } = revision;
  while (!revision.prompt && revision.parents[0]) revision = await revisions.get(revision.parents[0]);
  const frozen = revision.prompt && { prompt: revision.prompt, variables: revision.variables };
  return { head, parentId, parent: { template, frozen } };
}

/** A pulled template whose graph is untouched keeps its frozen prompt, which may have come from inside a picture. */
export async function keepFrozenPrompt({ revisions }: Deps, source: Source, parentId: string | null): Promise<Source> {
  const parent = source.template && parentId ? await revisions.get(parentId) : undefined;
  if (!parent?.prompt || !isSameData(parent.template.graph, source.graph)) return source;
  return { ...source, compiled: { ...source.compiled, prompt: parent.prompt, variables: parent.variables } };
}

function isUnresolved(finding: Finding): boolean {
  return finding.code === "missing_node_type" || finding.code === "unknown_option";
}
