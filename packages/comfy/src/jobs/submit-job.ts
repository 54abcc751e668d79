import type { Finding, JsonObject, Prompt } from "@gesso/graph-core";
import { BackendError, type Job } from "../backend.ts";
import type { Connection } from "../connection.ts";
import { asObject, asText, tryParse } from "../replies/fields.ts";
import { readFindings } from "../replies/read-findings.ts";
import { ConnectionError, notComfyui, statusFailure } from "../transport/failures.ts";
import { jsonBody, type Reply } from "../transport/http-client.ts";
import { cancelJob } from "./cancel-job.ts";
import { followJob } from "./follow-job.ts";
import { lookUp } from "./look-up.ts";

/** Queues a job at most once, and returns the id that the backend gave it. */
export async function submitJob(connection: Connection, job: Job): Promise<string> {
  const { http, board, socket } = connection;
  await connection.connect();
  const gapsBefore = socket.isOpen ? board.gaps : null;
  const reply = await post(connection, job);
  if (reply === "queued") return job.id;
  if (reply.status !== 200 && reply.status !== 400) throw statusFailure(http.url, reply);

  const body = asObject(tryParse(reply.text));
  const findings = readFindings(body, job.prompt);
  const id = reply.status === 200 ? asText(body.prompt_id) : null;
  if (findings.length > 0) {
    if (id) await withdraw(connection, id);
    throw refusal(http.url, findings);
  }
  if (!id) throw reply.status === 200 ? notComfyui(http.url, "/prompt gave no job id") : statusFailure(http.url, reply);
  board.watch(id).covered = gapsBefore === board.gaps;
  return id;
}

async function post({ http, socket }: Connection, job: Job): Promise<Reply | "queued"> {
  const body = jsonBody({
    prompt_id: job.id,
    client_id: socket.clientId,
    prompt: wireForm(job.prompt),
    ...(job.workflow && { extra_data: { extra_pnginfo: { workflow: job.workflow } } }),
  });
  // ComfyUI runs a repeated id twice, so when the reply is lost the queue has to say whether the job arrived.
  const arrived = () => lookUp(http, job.id).then(Boolean, () => false);
  try {
    const reply = await http.send({ path: "/prompt", body, once: true });
    return (reply.status === 502 || reply.status === 504) && (await arrived()) ? "queued" : reply;
  } catch (error) {
    if (error instanceof ConnectionError && error.sent && (await arrived())) return "queued";
    throw error;
  }
}

// A node with no `inputs` is accepted, and then kills ComfyUI's worker thread for every user.
function wireForm(prompt: Prompt): JsonObject {
  return Object.fromEntries(Object.entries(prompt).map(([id, node]) => [id, { ...node, inputs: node.inputs ?? {} }]));
}

async function withdraw(connection: Connection, id: string): Promise<void> {
  try {
    await cancelJob(connection, id);
    await followJob(connection, id, { signal: AbortSignal.timeout(connection.settings.pollMs) });
  } catch {
    // The findings matter more to the caller than a part of the job that runs on.
  }
}

function refusal(url: string, findings: Finding[]): BackendError {
  const more = findings.length > 1 ? ` (${findings.length - 1} more to fix.)` : "";
  return new BackendError(
    "invalid_prompt",
    `ComfyUI at ${url} refused the workflow. ${findings[0]?.message}${more}`,
    findings,
  );
}
