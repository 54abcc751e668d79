import type { Backend } from "./backend.ts";
import { Connection } from "./connection.ts";
import { fetchCatalog } from "./fetch-catalog.ts";
import { inspectionOf } from "./inspection/inspection-of.ts";
import { cancelJob } from "./jobs/cancel-job.ts";
import { comfyTracker } from "./jobs/comfy-tracker.ts";
import { followJob } from "./jobs/follow-job.ts";
import { submitJob } from "./jobs/submit-job.ts";
import { blueprintsOf } from "./library/blueprints.ts";
import { galleryOf } from "./library/gallery.ts";
import { savedWorkflowsOf } from "./library/saved-workflows.ts";
import { managerOf } from "./manager/manager-of.ts";
import { type ComfyOptions, withDefaults } from "./options.ts";
import { readEnvironment } from "./replies/read-environment.ts";
import { shareSends } from "./transport/share-sends.ts";
import { download, inspectInput, sendInput } from "./transport/transfer.ts";

/** A client for one ComfyUI server. It contacts nothing until it is first used. */
export function createComfyBackend(options: ComfyOptions): Backend {
  const connection = new Connection(withDefaults({ ...options, kind: "comfyui" }));
  const { http, settings } = connection;
  const tracker = comfyTracker(connection);
  return {
    kind: "comfyui",
    pulse: http.meter.pulse,
    connect: () => connection.connect(),
    environment: async ({ reuse } = {}) =>
      readEnvironment(await (reuse ? connection.lastSystemStats() : connection.systemStats())),
    catalog: () => fetchCatalog(http),
    inspectInput: (value) => inspectInput(http, value),
    sendInput: shareSends((file) => sendInput(http, file)),
    submit: (job) => submitJob(connection, job),
    follow: (id, followOptions) => followJob(tracker, id, followOptions),
    download: (file) => download(http, file),
    cancel: (id) => cancelJob(connection, id),
    library: { ...blueprintsOf(http), ...savedWorkflowsOf(http, settings.user), ...galleryOf(http) },
    inspection: inspectionOf(connection),
    manager: managerOf(http, settings.retryMs),
    close: () => connection.close(),
  };
}
