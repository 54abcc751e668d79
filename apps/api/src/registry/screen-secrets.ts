import type { Catalog, Finding, Json } from "@gesso/graph-core";
import {
  findSecrets,
  readDocument,
  removeSecrets,
  rewriteWithout,
  secretsAllowed,
  secretsRemoved,
  stringifyJson,
} from "@gesso/graph-core";
import type { Revision } from "@gesso/templates";
import { z } from "zod";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import type { Row } from "../storage/database.ts";

/** What to do about an API key: refuse the file, cut the key out of it, or take the caller's word that it is none. */
export const secretsSchema = z.enum(["refuse", "remove", "allow"]).default("refuse");

/** One of `secretsSchema`. */
export type SecretsChoice = z.infer<typeof secretsSchema>;

/** A file that may be kept beside a revision, and a note of each key that was removed or allowed. */
export interface Screened {
  document: Json;
  findings: Finding[];
  /** What to keep in the upload's place, if keys were cut out of it. */
  cleaned?: { name: string; bytes: Uint8Array };
}

/** Reads an upload and deals with its keys. It changes nothing that is stored. */
export async function screenUpload(
  deps: Deps,
  file: Row.File,
  choice: SecretsChoice,
  catalog: Catalog,
): Promise<Screened> {
  const { limits } = deps.settings;
  const bytes = await deps.blobs.read(file.sha256);
  const document = readDocument(bytes, limits);
  const { values, findings } = findSecrets({ document, bytes }, catalog, limits);
  if (values.length === 0 || choice === "allow") return { document, findings: secretsAllowed(findings) };
  if (choice === "refuse") throw refusal(findings);
  const clean = removeSecrets(document, values);
  const rewritten = rewriteWithout(bytes, { document: clean, values }, limits);
  const cleaned = rewritten
    ? { name: file.name, bytes: rewritten }
    : { name: `${file.name.replace(/\.\w+$/, "")}.json`, bytes: Buffer.from(stringifyJson(clean, { indent: 2 })) };
  return { document: clean, findings: secretsRemoved(findings), cleaned };
}

/** The parts of a revision that can hold a key. */
export type Screenable = Pick<Revision, "template" | "prompt" | "message">;

/**
 * Refuses a revision with a key in any part, also one that came from no file, such as its message or a default.
 * What was already let through in one of its `sources` passes again.
 */
export function refuseSecrets(revision: Screenable, sources: readonly Screenable[] = []): void {
  const findings = findNewSecrets(revision, sources);
  if (findings.length > 0) throw refusal(findings);
}

/** What `refuseSecrets` would refuse. */
export function findNewSecrets(revision: Screenable, sources: readonly Screenable[]): Finding[] {
  const { values, findings } = secretsOf(revision);
  if (values.length === 0) return [];
  const allowed = new Set(sources.flatMap((source) => secretsOf(source).values));
  return values.every((value) => allowed.has(value)) ? [] : findings;
}

function secretsOf({ template, prompt, message }: Screenable) {
  const document = { ...template, prompt, message } as unknown as Json;
  return findSecrets({ document }, { classes: {}, listsFiles: false });
}

function refusal(findings: Finding[]): GessoError {
  return GessoError.listing(
    "secret_found",
    findings,
    "Nothing was committed, because a revision can never be changed or deleted.",
  );
}
