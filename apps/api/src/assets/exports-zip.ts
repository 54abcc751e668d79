import type { Readable } from "node:stream";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { refuseFreed } from "../runs/run-access.ts";
import { hasEnded } from "../runs/status.ts";
import { getRunFor } from "../runs/view-run.ts";
import { streamZip } from "../storage/stream-zip.ts";

/** The engines' folders of a run, as a zip. */
export async function exportsZip(deps: Deps, caller: Caller, id: string): Promise<Readable> {
  const { status, exports, freed, endedAt } = await getRunFor(deps, caller, { id });
  if (!hasEnded(status)) throw new GessoError("not_finished", `Run ${id} is still ${status}. Its exports come last.`);
  if (freed) refuseFreed(await deps.db.run.findUniqueOrThrow({ where: { id }, select: { id: true, freedAt: true } }));
  if (exports.length === 0)
    throw new GessoError("not_found", `Run ${id} has no exports. A template declares them in an output's pipeline.`);
  const entries = exports.map(({ filename, sha256, size }) => ({ path: filename, sha256, size }));
  return streamZip(deps.blobs, entries, new Date(endedAt ?? Date.now()));
}
