import type { JsonObject } from "@gesso/graph-core";
import type { Job } from "../backend.ts";
import { extraData, inDoubt, sendJob, wireForm } from "../jobs/send-job.ts";
import type { Keys } from "../options.ts";
import type { JobApi } from "../polled/job-api.ts";
import { asObject, asText, tryParse } from "../replies/fields.ts";
import { jsonBody, type Reply } from "../transport/call.ts";
import { notComfyui } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { v2Refusal } from "./v2-refusal.ts";

/** Queues a job on a Comfy API v2 server at most once, and returns the id that it gave. */
export async function submitToV2(
  { http, keys, api }: { http: HttpClient; keys: Keys; api: JobApi },
  job: Job,
): Promise<string> {
  // The partner key is all that `extra_data` may hold here, so savers get no workflow to embed.
  const extra_data = extraData({ paid: job.paid }, keys);
  const request = { workflow: wireForm(job.prompt), ...(Object.keys(extra_data).length > 0 && { extra_data }) };
  const find = () => api.find(job.id);
  const send = (body: JsonObject) =>
    sendJob(http, { path: "/api/v2/jobs", headers: { "idempotency-key": job.id }, body: jsonBody(body) }, find);

  let reply = await send({ ...request, metadata: job.id });
  if (typeof reply !== "string" && refusesLabel(reply)) reply = await send(request);
  if (typeof reply === "string") return reply;
  const body = asObject(tryParse(reply.text));
  const isRepeat = asObject(body.error).code === "idempotency_key_reuse";
  if (reply.status >= 300 && !isRepeat) throw v2Refusal(http.url, reply, job.prompt);
  const id = isRepeat ? await find().catch(() => null) : asText(body.id);
  if (id) return id;
  throw inDoubt(
    isRepeat ? v2Refusal(http.url, reply, job.prompt) : notComfyui(http.url, `${reply.route} gave no job id`),
  );
}

// The label is comfy-api-proxy's addition to the protocol, which another server may not take.
function refusesLabel({ status, text }: Reply): boolean {
  const { code, message } = asObject(asObject(tryParse(text)).error);
  return (
    (status === 400 || status === 422) && code !== "invalid_workflow" && /\bmetadata\b/.test(asText(message) ?? "")
  );
}
