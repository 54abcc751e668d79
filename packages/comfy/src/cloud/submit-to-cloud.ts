import type { Job } from "../backend.ts";
import { readAcceptance } from "../jobs/read-acceptance.ts";
import { extraData, sendJob, wireForm } from "../jobs/send-job.ts";
import type { Settings } from "../options.ts";
import type { JobApi } from "../polled/job-api.ts";
import type { PolledJobs } from "../polled/polled-jobs.ts";
import { jsonBody } from "../transport/call.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { LABEL } from "./cloud-job-api.ts";
import { cloudRefusal } from "./cloud-refusal.ts";

/** Queues a job on Comfy Cloud at most once, and returns the id that it gave. */
export async function submitToCloud(
  { http, settings, api, jobs }: { http: HttpClient; settings: Settings; api: JobApi; jobs: PolledJobs },
  job: Job,
): Promise<string> {
  // The key that lets us in is a Comfy account's, so it can pay too.
  const partnerKey = settings.keys.partnerKey || settings.keys.apiKey?.trim();
  const extra_data = { ...extraData(job, { partnerKey }), [LABEL]: job.id };
  const body = jsonBody({ prompt: wireForm(job.prompt), extra_data });
  const reply = await sendJob(http, { path: "/api/prompt", body }, () => api.find(job.id));
  if (typeof reply === "string") return jobs.adopt(reply);
  const refused = cloudRefusal(http.url, reply, job.prompt);
  if (refused) throw refused;
  const withdraw = async (id: string) => {
    await jobs.cancel(jobs.adopt(id));
    return jobs.follow(id, { signal: AbortSignal.timeout(api.unseenMs + settings.pollMs) });
  };
  return jobs.adopt(await readAcceptance(http, reply, { job, withdraw }));
}
