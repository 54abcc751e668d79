import type { JobEvent, RemoteFile } from "@gesso/comfy";
import { withCopies } from "@gesso/templates";
import type { Media } from "../../files/store-media.ts";
import { storeMedia } from "../../files/store-media.ts";
import type { Execution } from "./execution.ts";
import { outlastOutage } from "./outlast-outage.ts";

/** Brings a job's files into the blob store. */
export interface Downloader {
  /** Starts on the files that an output node announces, while the job goes on. Only the history says which count. */
  notice(event: JobEvent): void;
  fetch(file: RemoteFile): Promise<Media>;
}

/** Makes a downloader for one attempt. It fetches one file at a time. */
export function createDownloader(execution: Execution): Downloader {
  const { deps, connection, plan, revision, canceled } = execution;
  const savers = revision.template.outputs.flatMap(({ node }) => withCopies(plan.prompt, node));
  const early = new Map<string, Promise<Media | undefined>>();
  let last: Promise<Media | undefined> = Promise.resolve(undefined);
  const keyOf = ({ type, subfolder, filename }: RemoteFile) => JSON.stringify([type, subfolder, filename]);
  const download = async (file: RemoteFile) =>
    storeMedia(deps.blobs, await connection.client.download(file), file.filename);

  return {
    notice(event) {
      if (event.type !== "files" || !savers.includes(event.node)) return;
      for (const file of event.files) {
        // A failure here is not final: `fetch` tries again, and reports it.
        last = last.then(() => (canceled.aborted ? undefined : download(file))).catch(() => undefined);
        early.set(keyOf(file), last);
      }
    },
    fetch: (file) => outlastOutage(execution, async () => (await early.get(keyOf(file))) ?? download(file)),
  };
}
