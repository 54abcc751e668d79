import { createHash } from "node:crypto";
import { extname } from "node:path";
import type { Assignment, Inputs } from "@gesso/templates";
import { publicInputs } from "@gesso/templates";
import { versionName } from "../registry/refs.ts";
import { fromDocument } from "../storage/document.ts";
import type { RunEnvironment } from "./environment/run-environment.ts";
import type { Needs } from "./find-needs.ts";
import type { RunEvent } from "./run-event.ts";
import { fromLines } from "./run-event.ts";
import type { RunRecord } from "./run-record.ts";
import { type RunReport, reportOf } from "./run-report.ts";
import type { Ending } from "./seal-run.ts";
import { hashOf } from "./snapshots.ts";
import { hasEnded, type RunError, type Status } from "./status.ts";
import { FOLDERS } from "./view-output.ts";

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
  endedAt: string;
  inputs: ReturnType<typeof publicInputs>;
  preset: string | null;
  /** As it was written, and as the model got it. */
  prompt: RunReport["prompt"];
  /** The seed from which `resolved` was drawn. */
  seed: number;
  resolved: Assignment[];
  backend: string;
  /** Null if the run ended before it was sent. */
  environment: RunEnvironment | null;
  /** `setback` says why the run went on to another attempt. */
  attempts: { backend: string; promptId: string; at: string; setback: { code: string; message: string } | null }[];
  /** It was answered with an earlier run's result, whose prompt and environment it shows. */
  cached: boolean;
  cachedFrom: string | null;
  /** The run that it repeats. */
  reproduces: string | null;
  /** `row` counts from 0. */
  batch: { id: string; row: number } | null;
  gpuMs: number | null;
  cost: number | null;
  /** What the template's quality gates found. */
  gates: RunReport["gates"];
  warnings: string[];
  /** In the order in which they ran, as timed on our side of the socket. */
  nodes: { node: string; title: string; ms: number }[];
  /** The nodes that ComfyUI's own cache skipped. */
  cachedNodes: string[];
  /** Every other file of the artifact. `name` is the parameter or output that it belongs to. */
  files: { path: string; name?: string; contentType: string; size: number; sha256: string }[];
}

/** Describes a run that has just ended. */
export function buildManifest({ run, plan, attempts, texts }: RunRecord, ending: Ending & { endedAt: Date }): Manifest {
  const environment = (ending.source?.attempt ?? attempts.at(-1))?.environment;
  const all = fromLines(texts["events.jsonl"]);
  const events = all.slice(all.findLastIndex((event) => event.type === "status" && !hasEnded(event.status)) + 1);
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
    endedAt: ending.endedAt.toISOString(),
    inputs: publicInputs(fromDocument<Inputs>(run.inputs)),
    preset: plan.preset,
    seed: plan.seed,
    resolved: plan.resolved,
    backend: run.backend,
    environment: environment ? fromDocument<RunEnvironment>(environment) : null,
    models: plan.models,
    packs: plan.packs,
    attempts: attempts.map(({ backend, promptId, createdAt, setback, note }) => ({
      backend,
      promptId,
      at: createdAt.toISOString(),
      setback: setback ? { code: setback, message: note ?? "" } : null,
    })),
    cached: Boolean(run.cachedFrom),
    cachedFrom: run.cachedFrom ?? null,
    reproduces: run.reproduces,
    batch: run.batchId ? { id: run.batchId, row: run.batchRow ?? 0 } : null,
    gpuMs: run.gpuMs,
    cost: run.cost,
    ...reportOf(plan, ending.findings),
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
      ...plan.sentFiles
        .map(({ sentAs, contentType, size, sha256 }) => ({
          path: `inputs/held/${sentAs.replace(/^.*\//, "").replace(/[^\w.-]/g, "_")}`,
          contentType,
          size,
          sha256,
        }))
        .filter(({ path }, index, all) => all.findIndex((other) => other.path === path) === index),
      ...(ending.outputs ?? []).map(({ role, filename, name, contentType, size, sha256 }) => ({
        path: role === "asset" ? FOLDERS.asset + filename : filename,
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
  const contentType = path.endsWith(".log") ? "text/plain; charset=utf-8" : `application/${extname(path).slice(1)}`;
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
