import type { Job } from "../backend.ts";
import type { Connection } from "../connection.ts";
import { jsonBody } from "../transport/call.ts";
import { cancelJob } from "./cancel-job.ts";
import { comfyTracker } from "./comfy-tracker.ts";
import { followJob } from "./follow-job.ts";
import { lookUp } from "./look-up.ts";
import { readAcceptance } from "./read-acceptance.ts";
import { extraData, sendJob, wireForm } from "./send-job.ts";

/** Queues a job at most once, and returns the id that the backend gave it. */
export async function submitJob(connection: Connection, job: Job): Promise<string> {
  const { http, board, socket, settings } = connection;
  await connection.connect();
  const gapsBefore = socket.isOpen ? board.gaps : null;
  const extra = extraData(job, settings.keys);
  const body = jsonBody({
    prompt_id: job.id,
    client_id: socket.clientId,
    prompt: wireForm(job.prompt),
    ...(Object.keys(extra).length > 0 && { extra_data: extra }),
  });
  // ComfyUI runs a repeated id twice, so when the reply is lost the queue has to say whether the job arrived.
  const find = async () => ((await lookUp(connection, job.id)) ? job.id : null);
  const reply = await sendJob(http, { path: "/prompt", body }, find);
  const withdraw = async (id: string) => {
    await cancelJob(connection, id);
    return followJob(comfyTracker(connection), id, { signal: AbortSignal.timeout(settings.pollMs) });
  };
  const id = typeof reply === "string" ? reply : await readAcceptance(http, reply, { job, withdraw });
  const watch = board.watch(id);
  watch.isOurs = true;
  watch.covered = typeof reply !== "string" && gapsBefore === board.gaps;
  return id;
}
