import type { Finding } from "@gesso/graph-core";
import { scrubJson } from "../access/scrubber-of.ts";
import { BackendError, type Job, type JobResult } from "../backend.ts";
import { asObject, asText, tryParse } from "../replies/fields.ts";
import { readFindings } from "../replies/read-findings.ts";
import type { Reply } from "../transport/call.ts";
import { notComfyui, statusFailure } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { inDoubt } from "./send-job.ts";

/** The id in a reply of `/prompt`. A job that was accepted only in part is withdrawn and refused. */
export async function readAcceptance(
  http: HttpClient,
  reply: Reply,
  { job, withdraw }: { job: Job; withdraw(id: string): Promise<JobResult> },
): Promise<string> {
  const isAccepted = reply.status < 300;
  if (!isAccepted && reply.status !== 400) throw statusFailure(http.url, reply);
  const body = asObject(tryParse(reply.text));
  const findings = readFindings(asObject(scrubJson(body, http.scrub)), job.prompt);
  const id = isAccepted ? asText(body.prompt_id) : null;
  if (findings.length > 0) {
    const error = refusal(http.url, findings);
    // The findings matter more to the caller than why a part of the job runs on.
    const ending = id ? await withdraw(id).catch(() => null) : undefined;
    const mayHaveCost = job.paid && ending && (ending.status !== "canceled" || ending.ranMs !== undefined);
    throw ending === null || mayHaveCost ? inDoubt(error) : error;
  }
  if (id) return id;
  throw isAccepted ? inDoubt(notComfyui(http.url, `${reply.route} gave no job id`)) : statusFailure(http.url, reply);
}

/** The error for a prompt in which the backend found these faults. */
export function refusal(url: string, findings: Finding[]): BackendError {
  const more = findings.length > 1 ? ` (${findings.length - 1} more to fix.)` : "";
  return new BackendError(
    "invalid_prompt",
    `ComfyUI at ${url} refused the workflow. ${findings[0]?.message}${more}`,
    findings,
  );
}
