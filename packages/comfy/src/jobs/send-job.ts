import type { JsonObject, Prompt } from "@gesso/graph-core";
import { BackendError, type Job } from "../backend.ts";
import type { Keys } from "../options.ts";
import type { Call, Reply } from "../transport/call.ts";
import { ConnectionError, statusFailure } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** Sends a submit once. Where the outcome is in doubt, `find` looks for the job, and gives its id if it arrived. */
export async function sendJob(
  http: HttpClient,
  call: Call,
  find: () => Promise<string | null>,
): Promise<Reply | string> {
  let failure: BackendError;
  try {
    const reply = await http.send({ ...call, once: true });
    if (reply.status < 500 && reply.status !== 408) return reply;
    failure = statusFailure(http.url, reply);
  } catch (error) {
    if (!(error instanceof BackendError) || (error instanceof ConnectionError && !error.sent)) throw error;
    failure = error;
  }
  const id = await find().catch(() => null);
  // Even a job that is nowhere yet may be on its way: the server can still be reading or checking it.
  if (id === null) throw inDoubt(failure);
  return id;
}

/** Marks the failure of a submit whose job may be queued all the same. */
export function inDoubt(error: BackendError): BackendError {
  return Object.assign(error, { mayHaveArrived: true });
}

/** A prompt as it is sent. A node with no `inputs` is accepted, and then kills ComfyUI's worker thread for every user. */
export function wireForm(prompt: Prompt): JsonObject {
  return Object.fromEntries(Object.entries(prompt).map(([id, node]) => [id, { ...node, inputs: node.inputs ?? {} }]));
}

/** What goes beside a prompt: the workflow for savers to embed, and the partner key if the job needs it. */
export function extraData({ workflow, paid }: Pick<Job, "workflow" | "paid">, { partnerKey }: Keys): JsonObject {
  return {
    ...(workflow && { extra_pnginfo: { workflow } }),
    ...(paid && partnerKey && { api_key_comfy_org: partnerKey }),
  };
}
