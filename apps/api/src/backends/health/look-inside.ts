import type { LogLine } from "@gesso/comfy";
import { hideKeys } from "@gesso/graph-core";
import type { Deps } from "../../deps.ts";
import { UNFINISHED } from "../../runs/status.ts";
import type { QueuedJob } from "../views.ts";
import { clientOf } from "./client-of.ts";

const SHOWN_JOBS = 100;
const SHOWN_LINES = 300;
// A LoRA's header can hold a cover picture, or a count of every tag that it was trained on.
const SHOWN_CHARACTERS = 2000;

/** The head of a backend's own queue, anyone's jobs, and its length. Null if it does not tell. */
export async function viewQueue(deps: Deps, name: string): Promise<{ jobs: QueuedJob[]; total: number } | null> {
  const queue = await (await clientOf(deps, name)).inspection.queue();
  if (!queue) return null;
  const ids = [...queue.running, ...queue.waiting];
  const shown = ids.slice(0, SHOWN_JOBS);
  const runs = await deps.db.run.findMany({
    where: { status: { in: UNFINISHED }, backend: name, attempts: { some: { promptId: { in: shown } } } },
    select: { id: true, templateId: true, caller: true, attempts: { select: { promptId: true } } },
  });
  const jobs = shown.map((id, index) => {
    const run = runs.find(({ attempts }) => attempts.some(({ promptId }) => promptId === id));
    const isRunning = index < queue.running.length;
    return { id, isRunning, run: run ? { id: run.id, template: run.templateId, caller: run.caller } : null };
  });
  return { jobs, total: ids.length };
}

/** The end of a backend's console, less what looks like a key. Null if it does not tell. */
export async function readLog(deps: Deps, name: string): Promise<LogLine[] | null> {
  const lines = await (await clientOf(deps, name)).inspection.log();
  return lines?.slice(-SHOWN_LINES).map(({ at, text }) => ({ at, text: shown(text) })) ?? null;
}

/** The metadata in a model's header, by name. Null if it has none, or the backend does not tell. */
export async function readMetadata(
  deps: Deps,
  { name, folder, model }: { name: string; folder: string; model: string },
): Promise<[name: string, value: string][] | null> {
  // Only a file that it lists is asked for, so that no other path is ever sent.
  const listed = await (await deps.backends.get(name)).models(undefined, 60_000);
  if (!listed?.some((file) => file.folder === folder && file.name === model)) return null;
  const metadata = await (await clientOf(deps, name)).inspection.modelMetadata({ folder, name: model });
  const entries = Object.entries(metadata ?? {}).sort(([a], [b]) => a.localeCompare(b));
  return entries.length > 0 ? entries.map(([key, value]) => [key, shown(value)]) : null;
}

function shown(text: string): string {
  const hidden = hideKeys(text.slice(0, 2 * SHOWN_CHARACTERS));
  return hidden.length > SHOWN_CHARACTERS ? `${hidden.slice(0, SHOWN_CHARACTERS)}…` : hidden;
}
