import type { QueueEntry } from "@gesso/api";
import { formatTable, oneLine, print, printJson } from "../print.ts";
import { connect, type ServerOptions } from "./connect.ts";

/** `gesso queue` */
export async function queue(options: ServerOptions): Promise<void> {
  const view = await (await connect(options)).api.runs.queue.query();
  if (options.json) return printJson(view);
  const { running, waiting, clearInMs, entries, unlisted, backends } = view;
  if (entries.length > 0)
    print(formatTable([["PLACE", "RUN", "TEMPLATE", "CALLER", "BACKEND", "WAIT"], ...entries.map(row)]));
  if (unlisted > 0) print(`And ${unlisted} more.`);
  const clear = clearInMs ? `, done in about ${formatWait(clearInMs)}` : "";
  print(running + waiting === 0 ? "Nothing is running or waiting." : `${running} running, ${waiting} waiting${clear}.`);
  for (const { name, trouble, isDraining } of backends)
    if (trouble || isDraining) print(oneLine(`${name}: ${trouble ?? "draining, so it takes no new jobs."}`));
}

/** `gesso cancel` */
export async function cancel(id: string, options: ServerOptions): Promise<void> {
  const run = await (await connect(options)).api.runs.cancel.mutate({ id });
  if (options.json) printJson(run);
  else if (run.status === "canceled") print(`${id} is canceled.`);
  else print(run.endedAt ? `${id} has ${run.status} already.` : `${id} is being stopped.`);
}

function row({ position, id, batch, count, template, caller, backend, isStuck, startsInMs }: QueueEntry): string[] {
  const isSent = position === 0;
  return [
    isSent ? "now" : String(position),
    batch && !isSent ? `${batch.id} (${count})` : (id ?? "a draft"),
    template ?? "",
    caller,
    backend ?? "any",
    isStuck ? "for its backend" : isSent ? "" : startsInMs === null ? "unknown" : formatWait(startsInMs),
  ];
}

function formatWait(ms: number): string {
  if (ms < 90_000) return `${Math.ceil(ms / 1000)} s`;
  return ms < 5_400_000 ? `${Math.round(ms / 60_000)} min` : `${(ms / 3_600_000).toFixed(1)} h`;
}
