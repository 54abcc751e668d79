import type { Backend } from "../backend.ts";
import { type ComfyOptions, withDefaults } from "../options.ts";
import { perEpoch } from "../polled/per-epoch.ts";
import { PolledJobs } from "../polled/polled-jobs.ts";
import { RedirectedDownloads } from "../polled/redirected-downloads.ts";
import { withoutExtras } from "../polled/without-extras.ts";
import { readEnvironment } from "../replies/read-environment.ts";
import { HttpClient } from "../transport/http-client.ts";
import { shareSends } from "../transport/share-sends.ts";
import { checkV2Server } from "./check-v2-server.ts";
import { submitToV2 } from "./submit-to-v2.ts";
import { assetPath, v2Assets, withAssets } from "./v2-assets.ts";
import { v2JobApi } from "./v2-job-api.ts";

/** A client for a server of Comfy API v2, which runs jobs and tells nothing of itself. */
export function createV2Backend(options: ComfyOptions): Backend {
  const settings = withDefaults({ ...options, kind: "api-v2" });
  const http = new HttpClient(settings);
  const { pulse } = http.meter;
  const api = v2JobApi(http);
  const jobs = new PolledJobs(settings, http, api);
  const assets = v2Assets(http);
  const downloads = new RedirectedDownloads(settings, http);
  const check = perEpoch(pulse, () => checkV2Server(http));
  return {
    ...withoutExtras("Comfy API v2"),
    kind: "api-v2",
    pulse,
    connect: () => check({ reuse: true }),
    environment: (environmentOptions) => check(environmentOptions).then(() => readEnvironment({})),
    catalog: async () => null,
    sendInput: shareSends((file) => assets.send(file).then(() => file.name)),
    async submit(job) {
      const prompt = withAssets(job.prompt, assets);
      return jobs.adopt(await submitToV2({ http, keys: settings.keys, api }, { ...job, prompt }));
    },
    follow: (id, followOptions) => jobs.follow(id, followOptions),
    download: (file) => downloads.open(file, `${assetPath(file.subfolder)}/content`),
    cancel: (id) => jobs.cancel(id),
    async close() {
      jobs.close();
      downloads.close();
    },
  };
}
