import { setTimeout as sleep } from "node:timers/promises";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { tempFolder } from "../testing/start-test-server.ts";
import { openFileBlobStore } from "./file-blob-store.ts";
import { streamZip } from "./stream-zip.ts";

it("gives a slow reader the whole of a zip, and its end", async () => {
  const blobs = await openFileBlobStore(tempFolder());
  const blob = await blobs.put([Buffer.alloc(100, 1)]);
  // The list of files comes last and all at once, and this one is longer than a stream's buffer.
  const entries = Array.from({ length: 40 }, (_, index) => ({ path: `${"n".repeat(500)}${index}`, ...blob }));
  const chunks = [];
  for await (const chunk of streamZip(blobs, entries, new Date())) {
    chunks.push(chunk);
    await sleep(5);
  }
  expect(Object.keys(unzipSync(Buffer.concat(chunks)))).toHaveLength(40);
});
