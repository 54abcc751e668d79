import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import type { Manifest } from "@gesso/api";
import { decodeText, isJsonObject, type Json, parseJson, WorkflowError } from "@gesso/graph-core";
import { CliError } from "../cli-error.ts";
import type { Entry } from "./open-artifact.ts";

const MANIFEST = "manifest.json";
const MOST_TEXT_BYTES = 256 * 2 ** 20;

/** Something in an artifact that is not as it was sealed. */
export interface Problem {
  path: string;
  code: "missing" | "changed" | "unlisted" | "repeated" | "contradicted";
  message: string;
}

/** What a check of an artifact found. */
export interface Checked {
  manifest: Manifest;
  /** Stands for the whole artifact, since the manifest has the hash of every other file. */
  sha256: string;
  problems: Problem[];
}

/** Holds an artifact's files to its manifest, and its manifest to its events. */
export async function checkArtifact(name: string, entries: Entry[]): Promise<Checked> {
  const { manifest, sha256 } = await readManifest(name, entries);
  const problems: Problem[] = [];
  const report = (path: string, code: Problem["code"], words: string) =>
    problems.push({ path, code, message: `${path} ${words}` });
  const byPath = new Map<string, Entry>();
  for (const entry of entries) {
    if (byPath.has(entry.path)) report(entry.path, "repeated", "is in the archive twice.");
    byPath.set(entry.path, entry);
  }
  for (const { path, size, sha256 } of manifest.files) {
    const entry = byPath.get(path);
    if (!entry) report(path, "missing", "is missing.");
    else if (entry.size !== size) report(path, "changed", `has ${entry.size} bytes, and was sealed with ${size}.`);
    else if ((await hashOf(entry)) !== sha256)
      report(path, "changed", "does not have the SHA-256 that it was sealed with.");
  }
  const listed = new Set([MANIFEST, ...manifest.files.map(({ path }) => path)]);
  for (const path of byPath.keys()) if (!listed.has(path)) report(path, "unlisted", "is not in the manifest.");
  for (const path of ["prompt.json", "events.jsonl"])
    if (!listed.has(path) && !byPath.has(path)) report(path, "missing", "is missing, from the manifest too.");

  const events = byPath.get("events.jsonl");
  if (events && !problems.some(({ path }) => path === events.path))
    for (const words of findContradictions(manifest, await readBytes(events))) report(MANIFEST, "contradicted", words);
  return { manifest, sha256, problems };
}

async function readManifest(name: string, entries: Entry[]): Promise<Omit<Checked, "problems">> {
  const refusal = (why: string) => new CliError("not_an_artifact", `${name} ${why}`);
  const entry = entries.find(({ path }) => path === MANIFEST);
  if (!entry) throw refusal(`has no ${MANIFEST}, so it is not an artifact. Download one from a run's page.`);
  const bytes = await readBytes(entry);
  const manifest = tryParse(bytes);
  if (isJsonObject(manifest) && typeof manifest.format === "number" && manifest.format > 1)
    throw refusal(`has format ${manifest.format}, which is newer than this gesso reads. Upgrade it.`);
  const isFile = (file: Json) => isJsonObject(file) && typeof file.path === "string" && typeof file.sha256 === "string";
  const isManifest =
    isJsonObject(manifest) &&
    ["run", "status", "template", "revision"].every((key) => typeof manifest[key] === "string") &&
    Array.isArray(manifest.files) &&
    manifest.files.every(isFile);
  if (!isManifest) throw refusal(`has a ${MANIFEST} that is damaged, or is not Gesso's. Download it again.`);
  return { manifest: manifest as unknown as Manifest, sha256: createHash("sha256").update(bytes).digest("hex") };
}

/** The events name each output's hash and the last status too. */
function findContradictions({ files, status }: Manifest, lines: Buffer): string[] {
  const events = lines
    .toString()
    .split("\n")
    .map((line) => tryParse(Buffer.from(line)))
    .filter(isJsonObject);
  const recorded = events
    .filter(({ type }) => type === "output")
    .map((each) => `outputs/${each.filename} ${each.sha256}`);
  const listed = files.filter(({ path }) => path.startsWith("outputs/")).map(({ path, sha256 }) => `${path} ${sha256}`);
  return [
    ...(recorded.sort().join() === listed.sort().join() ? [] : ["lists other outputs than events.jsonl records."]),
    ...(events.at(-1)?.status === status ? [] : [`says ${status}, which is not how events.jsonl ends.`]),
  ];
}

function tryParse(bytes: Buffer): Json {
  try {
    return parseJson(decodeText(bytes));
  } catch (error) {
    if (error instanceof WorkflowError) return null;
    throw error;
  }
}

/** None for a file that is damaged or absurdly large. */
async function readBytes(entry: Entry): Promise<Buffer> {
  const bytes =
    entry.size <= MOST_TEXT_BYTES
      ? await entry
          .open()
          .then(buffer)
          .catch(() => undefined)
      : undefined;
  return bytes ?? Buffer.alloc(0);
}

async function hashOf(entry: Entry): Promise<string | undefined> {
  const hash = createHash("sha256");
  const read = entry.open().then((stream) => pipeline(stream, hash));
  return read.then(
    () => hash.digest("hex"),
    () => undefined,
  );
}
