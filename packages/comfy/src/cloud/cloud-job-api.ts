import { stringifyJson } from "@gesso/graph-core";
import type { Settings } from "../options.ts";
import { askAboutJob } from "../polled/ask-about-job.ts";
import type { JobApi } from "../polled/job-api.ts";
import { asList, asObject, asText } from "../replies/fields.ts";
import { jsonBody } from "../transport/call.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { readCloudJob } from "./read-cloud-job.ts";

/** The field of `extra_data` that holds our id for a job, since Comfy Cloud takes no `prompt_id`. */
export const LABEL = "gesso_job";

const SEARCHED_JOBS = 100;
const UNSEEN_POLLS = 5;

/** Comfy Cloud's job routes. */
export function cloudJobApi(http: HttpClient, { pollMs }: Settings): JobApi {
  const pathOf = (id: string) => `/api/jobs/${encodeURIComponent(id)}`;
  const labels = new Map<string, string | null>();
  return {
    unseenMs: pollMs * UNSEEN_POLLS,
    async read(id, signal) {
      const job = await askAboutJob(http, { path: pathOf(id), signal });
      return job && { sighting: readCloudJob(job), mark: stringifyJson([job.status ?? null, job.update_time ?? null]) };
    },
    // `/api/interrupt` takes no id, and may stop another job of the account.
    cancel: async (id) => (await askAboutJob(http, { path: `${pathOf(id)}/cancel`, body: jsonBody({}) })) !== null,
    async find(label) {
      const { jobs } = await http.json({ path: `/api/jobs?sort_order=desc&limit=${SEARCHED_JOBS}` });
      const ids = asList(jobs).flatMap((job) => asText(asObject(job).id) ?? []);
      for (const id of labels.keys()) if (!ids.includes(id)) labels.delete(id);
      for (const id of ids) {
        // The list leaves out `extra_data`, so each job has to be read, once.
        const job = labels.has(id) ? null : await askAboutJob(http, { path: pathOf(id) });
        if (job) labels.set(id, asText(asObject(asObject(job.workflow).extra_data)[LABEL]));
        if (labels.get(id) === label) return id;
      }
      return null;
    },
  };
}
