import type { Catalog, Finding } from "@gesso/graph-core";
import { checkWorkflow, mergeCatalogs, WorkflowError } from "@gesso/graph-core";
import type { Parent, Source } from "@gesso/templates";
import { fillGainedInputs, fixSource, loadSource } from "@gesso/templates";
import { z } from "zod";
import { knownCatalogs } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { getUpload } from "../files/uploads.ts";
import { asPulled } from "../history/as-pulled.ts";
import type { Base } from "../history/find-base.ts";
import { type Stamp, takeStamp } from "../history/stamp.ts";
import { withFollowedDefaults } from "../history/with-followed-defaults.ts";
import type { Row } from "../storage/database.ts";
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
  /** Which of a template, an editor's workflow and a prompt it holds. */
  form: "template" | "ui" | "api" | "both";
  stamp: Stamp | undefined;
  catalog: Catalog;
  /** What the compiler and the validator say of it. */
  findings: Finding[];
  /** The findings that fixes did away with. */
  fixed: Finding[];
}

/** Reads an upload. Unresolved nodes are let through, to be committed but not run; anything else that stops the compiler is refused. */
export async function readImport(deps: Deps, input: z.infer<typeof importSchema>): Promise<Import> {
  const { limits } = deps.settings;
  const upload = await getUpload(deps.db, input.file);
  const load = async (refresh: boolean): Promise<Import> => {
    const backends = await knownCatalogs(deps, refresh);
    const catalog = mergeCatalogs(...backends);
    const options = { catalog, backends, limits };
    const { document, cleaned, findings: notes } = await screenUpload(deps, upload, input.secrets, catalog);
    const { result, fixed } = input.fix ? fixSource(document, options) : { result: document, fixed: [] };
    const loaded = fillGainedInputs(loadSource(result, catalog, limits), catalog);
    const { source, form, stamp } = takeStamp(document, loaded, limits);
    const findings = [...notes, ...checkWorkflow(source, options)];
    return { file: upload, cleaned, source, form, stamp, catalog, findings, fixed };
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

/** What a file would be made from, what its form would lose, and the parent that its template would inherit from. */
export async function readOnBase(
  deps: Deps,
  read: Import,
  from: Pick<Base, "revision" | "ancestry"> | undefined,
): Promise<{ source: Source; losses: Finding[]; parent?: Parent }> {
  const base = from?.revision;
  if (!base) return { source: read.source, losses: [] };
  let revision = await deps.revisions.get(base);
  let { source, losses } = asPulled(read, revision, deps.settings.limits);
  const pulled = read.stamp?.revision;
  if (source.template && pulled && pulled !== base && from.ancestry.contains(base, pulled))
    source = { ...source, template: withFollowedDefaults(source.template, await deps.revisions.get(pulled), revision) };
  const { template } = revision;
  while (!revision.prompt && revision.parents[0]) revision = await deps.revisions.get(revision.parents[0]);
  const frozen = revision.prompt && {
    prompt: revision.prompt,
    variables: revision.variables,
    graph: revision.template.graph,
  };
  return { source, losses, parent: { template, frozen } };
}

/** Whether a finding is of a node that the right backend would resolve. */
export function isUnresolved(finding: Finding): boolean {
  return finding.code === "missing_node_type" || finding.code === "unknown_option";
}
