import { stringifyJson } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import { advanceRun } from "./advance-run.ts";
import { buildManifest, readRecord } from "./manifest.ts";
import type { RunEvent } from "./run-event.ts";
import { stamp } from "./run-event.ts";
import type { RunError, Status } from "./status.ts";
import { UNFINISHED } from "./status.ts";
import type { StoredOutput } from "./store-outputs.ts";

/** How a run ends. */
export interface Ending {
  status: Exclude<Status, "queued" | "running">;
  error?: RunError;
  outputs?: StoredOutput[];
  cachedNodes?: string[];
  /** When the backend was seen to be done, in epoch milliseconds. */
  jobEndedAt?: number;
  /** Events that are not written yet. */
  events?: RunEvent[];
  /** The statuses from which to end it. By default, any unfinished one. */
  from?: Status[];
}

/** Ends a run: its status, outputs, last events and manifest are written in one transaction, and never again. */
export function sealRun(deps: Deps, id: string, ending: Ending): Promise<boolean> {
  const { status, error, outputs = [], events = [], from = UNFINISHED } = ending;
  return advanceRun(deps, id, {
    from,
    set: { status, endedAt: new Date(), error: error ? stringifyJson(error) : null },
    events: [
      ...events,
      ...outputs.map(({ name, filename, sha256 }) => stamp({ type: "output", name, filename, sha256 })),
      stamp({ type: "status", status, ...(error && { error }) }),
    ],
    async also(tx, run) {
      // Prisma caches the plan of a create, and compiles that of a createMany each time.
      for (const [position, output] of outputs.entries()) {
        await tx.output.create({ data: { ...output, runId: id, position }, select: { position: true } });
      }
      const manifest = buildManifest(run, await readRecord(tx, run), ending);
      await tx.run.updateMany({ where: { id }, data: { manifest: `${stringifyJson(manifest, { indent: 2 })}\n` } });
      await tx.runPreview.deleteMany({ where: { runId: id } });
    },
  });
}
