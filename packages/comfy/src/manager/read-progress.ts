import type { InstallProgress } from "../inspection/inspection.ts";
import { asNumber, asObject, asText, excerpt } from "../replies/fields.ts";
import { optionalJson } from "../transport/ask-optional.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { command } from "./command.ts";
import type { FoundManager } from "./find-manager.ts";

/** How far Manager is with its queue. It is started again if it has left a task of ours behind. */
export async function readProgress(http: HttpClient, { root }: FoundManager): Promise<InstallProgress> {
  const status = await http.json({ path: `${root}/manager/queue/status` });
  const [done, total] = [asNumber(status.done_count), asNumber(status.total_count)];
  const isWorking = status.is_processing === true;
  if (!("pending_count" in status)) return { isBusy: isWorking, done, total };

  // Manager 4 leaves what is done out of the total, and its worker takes seconds to wind down.
  const { history } = asObject(await optionalJson(http, `${root}/manager/queue/history`));
  const failures = Object.values(asObject(history))
    .map(asObject)
    .filter(
      (task) => task.client_id === "gesso" && /^(error|failed)$/.test(asText(asObject(task.status).status_str) ?? ""),
    )
    .map((task) => excerpt(http.scrub(asText(task.result) ?? "Manager gave no reason.")));
  const isBusy = total > 0 && (isWorking || (await resumeOurs(http, root)));
  return { isBusy, done, total: done + total, failures };
}

// A worker that is winding down takes no new task, and yet keeps another from starting.
async function resumeOurs(http: HttpClient, root: string): Promise<boolean> {
  const ours = await http.json({ path: `${root}/manager/queue/status?client_id=gesso` });
  return asNumber(ours.pending_count) > 0 && (await command(http, `${root}/manager/queue/start`)).status < 300;
}
