import type { Backend } from "../backend.ts";
import { fetchCatalog } from "../fetch-catalog.ts";
import { listModels } from "../inspection/list-models.ts";
import { QueueReader } from "../jobs/queue-reader.ts";
import { type ComfyOptions, withDefaults } from "../options.ts";
import { perEpoch } from "../polled/per-epoch.ts";
import { PolledJobs } from "../polled/polled-jobs.ts";
import { RedirectedDownloads } from "../polled/redirected-downloads.ts";
import { withoutExtras } from "../polled/without-extras.ts";
import { readEnvironment } from "../replies/read-environment.ts";
import { HttpClient } from "../transport/http-client.ts";
import { shareSends } from "../transport/share-sends.ts";
import { viewPath } from "../transport/transfer.ts";
import { cloudInputs } from "./cloud-inputs.ts";
import { cloudJobApi } from "./cloud-job-api.ts";
import { submitToCloud } from "./submit-to-cloud.ts";

/** A client for Comfy Cloud. It polls, since Cloud's specification has no socket. */
export function createCloudBackend(options: ComfyOptions): Backend {
  const settings = withDefaults({ ...options, kind: "cloud" });
  const http = new HttpClient(settings);
  const { pulse } = http.meter;
  const api = cloudJobApi(http, settings);
  const jobs = new PolledJobs(settings, http, api);
  const inputs = cloudInputs(http);
  const downloads = new RedirectedDownloads(settings, http);
  const queue = new QueueReader(http, "/api");
  // `/api/system_stats` answers anyone, so it cannot tell whether the key is good.
  const signIn = perEpoch(pulse, () => http.json({ path: "/api/user" }));
  const extras = withoutExtras("Comfy Cloud");
  return {
    ...extras,
    kind: "cloud",
    pulse,
    connect: async () => void (await signIn({ reuse: true })),
    environment: perEpoch(pulse, async () => {
      const [stats] = await Promise.all([http.json({ path: "/api/system_stats" }), signIn()]);
      return readEnvironment(stats);
    }),
    catalog: () => fetchCatalog(http, "/api"),
    sendInput: shareSends((file) => inputs.send(file)),
    submit: (job) => submitToCloud({ http, settings, api, jobs }, job),
    follow: (id, followOptions) => jobs.follow(id, followOptions),
    download: (file) => downloads.open(file, `/api${viewPath(file)}`),
    cancel: (id) => jobs.cancel(id),
    inspection: {
      ...extras.inspection,
      models: (folders) => listModels(http, ["/api/experiment/models"], folders),
      queue: () => queue.read(),
    },
    async close() {
      jobs.close();
      downloads.close();
    },
  };
}
