import { type Catalog, findClass, getOwn, inputSpecs, type Prompt, type Target } from "@gesso/graph-core";
import { type Param, type Template, takesFile } from "@gesso/templates";
import { readSentName } from "@gesso/templates/edit";
import type { Caller } from "../access/caller.ts";
import { type Detail, GessoError } from "../errors.ts";
import { visibleRuns } from "../runs/run-access.ts";
import type { Db, Row } from "../storage/database.ts";
import { getUpload, noSuchUpload } from "./uploads.ts";

/** An upload that the caller may read: their own or, for a person, one that a run or a revision shows. */
export async function getReadableUpload(db: Db, caller: Caller, id: string): Promise<Row.File> {
  const file = await getUpload(db, id);
  if (!(await mayRead(db, caller, file))) throw noSuchUpload(id);
  return file;
}

/** Refuses an upload of someone else's as if there were none. */
export async function requireOwnUploads(db: Db, caller: Caller, ids: (string | undefined)[]): Promise<void> {
  for (const id of new Set(ids)) {
    if (id !== undefined && (await getUpload(db, id)).uploadedBy !== caller.id) throw noSuchUpload(id);
  }
}

/** Refuses a run whose inputs name a file that the caller may not read. Those of the template's presets and samples pass. */
export async function requireReadableInputs(
  db: Db,
  caller: Caller,
  { template, inputs }: { template: Template; inputs: Record<string, unknown> },
): Promise<void> {
  const refused: Detail[] = [];
  for (const { param, value } of findOwnTexts(template, inputs)) {
    const { name } = param;
    if (takesFile(param)) {
      const file = await db.file.findUnique({ where: { id: value } });
      if (!file || (await mayRead(db, caller, file))) continue;
    } else {
      // Text that has the form of a sent file's name makes the worker send that file, whoever uploaded it.
      const sent = caller.role === "app" && readSentName(value);
      if (!sent || (await db.file.count({ where: { ...sent, uploadedBy: caller.id } })) > 0) continue;
    }
    const next = "Send the file to POST /v1/files, and pass the id that it returns.";
    refused.push({ param: name, code: "invalid", message: `${name} is not the id of an upload. ${next}` });
  }
  if (refused.length > 0) throw GessoError.listing("invalid_inputs", refused);
}

/**
 * Refuses an app that names a file on the backend, through a parameter that gives a loader its text. ComfyUI would load
 * anyone's upload or output by that name, and outputs are numbered in turn.
 */
export function refuseBackendFiles(
  { template, inputs }: { template: Template; inputs: Record<string, unknown> },
  { prompt, catalog }: { prompt: Prompt; catalog: Catalog },
): void {
  const isLoader = ({ node, input }: Target) => {
    const found = getOwn(prompt, node);
    const nodeClass = found && findClass(catalog, found.class_type);
    return nodeClass && inputSpecs(nodeClass, found.inputs).some(({ name, upload }) => name === input && upload);
  };
  const refused = findOwnTexts(template, inputs)
    .filter(({ param, value }) => !takesFile(param) && !param.options?.includes(value) && !readSentName(value))
    .filter(({ param }) => param.targets.some(isLoader))
    .map(({ param: { name } }) => ({
      param: name,
      code: "invalid",
      message: `${name} names a file on the backend, which an app may not choose. Leave it out, or ask an author to make it a file parameter.`,
    }));
  if (refused.length > 0) throw GessoError.listing("invalid_inputs", refused);
}

/** The texts that a caller gave, but for those that the template itself has as a default, in a preset or in a sample. */
function findOwnTexts(template: Template, inputs: Record<string, unknown>): { param: Param; value: string }[] {
  const sets = [...template.presets.map(({ values }) => values), ...template.samples.map((sample) => sample.inputs)];
  return template.params.flatMap((param) => {
    const value = getOwn(inputs, param.name);
    const isKnown = value === param.default || sets.some((set) => getOwn(set, param.name) === value);
    return typeof value === "string" && !isKnown ? { param, value } : [];
  });
}

async function mayRead(db: Db, caller: Caller, { id, uploadedBy }: Row.File): Promise<boolean> {
  if (uploadedBy === caller.id) return true;
  if (caller.role === "app") return false;
  const select = { id: true };
  // Ids sort by time, and a file is mostly run soon after it is sent, so the search is short.
  const since = { gte: id.replace(/^file_(.{9}).*/, "run_$1") };
  const where = { id: since, inputs: { contains: id }, ...visibleRuns(caller) };
  const shownBy =
    (await db.run.findFirst({ where, orderBy: { id: "asc" }, select })) ??
    (await db.revision.findFirst({ where: { document: { contains: id } }, select }));
  return shownBy !== null;
}
