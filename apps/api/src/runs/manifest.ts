import { createHash } from "node:crypto";
import type { Environment } from "@gesso/comfy";
import type { Assignment, Inputs } from "@gesso/templates";
import { publicInputs } from "@gesso/templates";
import { versionName } from "../registry/refs.ts";
import { fromDocument } from "../storage/document.ts";
import type { Needs } from "./find-needs.ts";
import type { RunEvent } from "./run-event.ts";
import { fromLines } from "./run-event.ts";
import type { RunRecord } from "./run-record.ts";
import type { Ending } from "./seal-run.ts";
import { hashOf } from "./snapshots.ts";
import type { RunError, Status } from "./status.ts";

/** An artifact's `manifest.json`. */
export interface Manifest extends Pick<Needs, "models" | "packs"> {
  format: 1;
  run: string;
  status: Status;
  error: RunError | null;
  template: string;
  revision: string;
  /** It ran uncommitted work, which is in `template.gesso.json`. `revision` is then a hash that no address reaches. */
  draft: boolean;
  version: string | null;
  caller: string;
  placeholder: boolean;
  createdAt: string;
  startedAt: string | null;
  endedAt: string | null;
  inputs: ReturnType<typeof publicInputs>;
  preset: string | null;
  /** The seed from which `resolved` was drawn. */
  seed: number;
  resolved: Assignment[];
  backend: string;
  /** Null if the run ended before it was sent. */
  environment: Environment | null;
  attempts: { backend: string; promptId: string; at: string }[];
  /** In the order in which they ran, as timed on our side of the socket. */
  nodes: { node: string; title: string; ms: number }[];
  cachedNodes: string[];
  /** Every other file of the artifact. `name` is the parameter or output that it belongs to. */
  files: { path: string; name?: string; contentType: string; size: number; sha256: string }[];
}

/** Describes a run that has just ended. */
export function buildManifest({ run, plan, attempts, texts }: RunRecord, ending: Ending): Manifest {
  const environment = attempts.at(-1)?.environment;
  const all = fromLines(texts["events.jsonl"]);
  const events = all.slice(all.findLastIndex((event) => event.type === "status" && event.status === "running") + 1);
  return {
    format: 1,
    run: run.id,
    status: ending.status,
    error: ending.error ?? null,
    template: run.templateId,
    revision: hashOf(run),
    draft: run.snapshotId !== null,
    version: versionName(run.version),
    caller: run.caller,
    placeholder: run.placeholder,
    createdAt: run.createdAt.toISOString(),
    startedAt: run.startedAt?.toISOString() ?? null,
    endedAt: run.endedAt?.toISOString() ?? null,
    inputs: publicInputs(fromDocument<Inputs>(run.inputs)),
    preset: plan.preset,
    seed: plan.seed,
    resolved: plan.resolved,
    backend: run.backend,
    environment: environment ? fromDocument<Environment>(environment) : null,
    models: plan.models,
    packs: plan.packs,
    attempts: attempts.map(({ backend, promptId, createdAt }) => ({ backend, promptId, at: createdAt.toISOString() })),
    nodes: timeNodes(events, ending.jobEndedAt ?? Date.now()),
    cachedNodes: ending.cachedNodes ?? events.flatMap((event) => (event.type === "cached" ? event.nodes : [])),
    files: [
      ...Object.entries(texts).map(describeText),
      ...plan.files.map(({ param, extension, contentType, size, sha256 }) => ({
        path: `inputs/${param}${extension}`,
        name: param,
        contentType,
        size,
        sha256,
      })),
      ...(ending.outputs ?? []).map(({ filename, name, contentType, size, sha256 }) => ({
        path: `outputs/${filename}`,
        name,
        contentType,
        size,
        sha256,
      })),
    ],
  };
}

/** A text file of an artifact, as its manifest lists it. */
export function describeText([path, text]: [string, string]): Manifest["files"][number] {
  const contentType = path.endsWith(".jsonl") ? "application/jsonl" : "application/json";
  return { path, contentType, size: Buffer.byteLength(text), sha256: createHash("sha256").update(text).digest("hex") };
}

/** A node runs until the next one starts. One with lazy inputs starts more than once. */
function timeNodes(events: RunEvent[], endedAt: number): Manifest["nodes"] {
  const starts = events.filter((event) => event.type === "node");
  const totals = new Map<string, Manifest["nodes"][number]>();
  for (const [index, { node, title, at }] of starts.entries()) {
    const next = starts[index + 1];
    const ms = Math.max(0, (next ? Date.parse(next.at) : endedAt) - Date.parse(at));
    totals.set(node, { node, title, ms: ms + (totals.get(node)?.ms ?? 0) });
  }
  return [...totals.values()];
}
