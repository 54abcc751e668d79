import type { Catalog, Finding, Json } from "@gesso/graph-core";
import { readDocument, validate, WorkflowError } from "@gesso/graph-core";
import type { Parent, Source } from "@gesso/templates";
import { fillGainedInputs, loadSource } from "@gesso/templates";
import { authoringCatalog } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { getUpload } from "../files/uploads.ts";
import type { Row } from "../storage/database.ts";
import { isSameData } from "../storage/document.ts";
import { MAIN, readRef } from "./refs.ts";

/** An uploaded file, read as a workflow. */
export interface Import {
  file: Row.File;
  source: Source;
  catalog: Catalog;
  /** What the compiler and the validator say of it. */
  findings: Finding[];
}

/** Reads an upload. Unresolved nodes are let through, to be committed as a draft; anything else that stops the compiler is refused. */
export async function readImport(deps: Deps, fileId: string): Promise<Import> {
  const file = await getUpload(deps.db, fileId);
  const { limits } = deps.settings;
  const load = async (document: Json, refresh: boolean): Promise<Import> => {
    const catalog = await authoringCatalog(deps, { refresh });
    const source = fillGainedInputs(loadSource(document, catalog, limits), catalog);
    const { prompt, findings } = source.compiled;
    return { file, source, catalog, findings: [...findings, ...(prompt ? validate(prompt, catalog) : [])] };
  };
  try {
    const document = readDocument(await deps.blobs.read(file.sha256), limits);
    const first = await load(document, false);
    // A pack may have been installed since its backend was last asked.
    const read = first.findings.some(isUnresolved) ? await load(document, true) : first;
    const fatal = read.source.compiled.findings.filter(
      (finding) => finding.severity === "error" && !isUnresolved(finding),
    );
    if (fatal.length > 0) throw GessoError.listing("invalid_workflow", fatal, `${file.name} cannot be compiled.`);
    return read;
  } catch (error) {
    throw error instanceof WorkflowError ? new WorkflowError(error.code, `${file.name}: ${error.message}`) : error;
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
  return finding.code === "missing_node_type";
}
