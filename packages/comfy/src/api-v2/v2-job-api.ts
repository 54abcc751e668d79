import { stringifyJson } from "@gesso/graph-core";
import { askAboutJob } from "../polled/ask-about-job.ts";
import type { JobApi } from "../polled/job-api.ts";
import { asList, asObject, asText } from "../replies/fields.ts";
import { optionalJson } from "../transport/ask-optional.ts";
import { jsonBody } from "../transport/call.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { listenToJob } from "./listen-to-job.ts";
import { readV2Job } from "./read-v2-job.ts";

const SEARCHED_JOBS = 100;

/** The job routes of Comfy API v2. The addresses in its replies are not used: they name a proxy's inner host. */
export function v2JobApi(http: HttpClient): JobApi {
  const pathOf = (id: string) => `/api/v2/jobs/${encodeURIComponent(id)}`;
  return {
    unseenMs: 0,
    async read(id, signal) {
      const ask = () => askAboutJob(http, { path: pathOf(id), signal });
      const first = await ask();
      // The proxy reads the history and then the queue, so a job that moves between them reads `expired` once.
      const job = first?.status === "expired" ? await ask() : first;
      if (!job) return null;
      const { status = null, queue_position = null, progress = null } = job;
      return { sighting: readV2Job(job), mark: stringifyJson([status, queue_position, progress]) };
    },
    cancel: async (id) => (await askAboutJob(http, { path: `${pathOf(id)}/cancel`, body: jsonBody({}) })) !== null,
    async find(label) {
      const { jobs } = asObject(await optionalJson(http, `/api/v2/jobs?limit=${SEARCHED_JOBS}`));
      return asText(
        asList(jobs)
          .map(asObject)
          .find(({ metadata }) => metadata === label)?.id,
      );
    },
    listen: (id, watch) => listenToJob(http, `${pathOf(id)}/events`, watch),
  };
}
