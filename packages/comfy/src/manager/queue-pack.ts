import { randomUUID } from "node:crypto";
import { BackendError } from "../backend.ts";
import { asList, asObject, tryParse } from "../replies/fields.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { command, expectTaken, securityRefusal } from "./command.ts";
import type { FoundManager } from "./find-manager.ts";

/** Puts a release from the Comfy Registry in Manager's queue. */
export async function queuePack(
  http: HttpClient,
  { root }: FoundManager,
  { id, version = "latest" }: { id: string; version?: string },
): Promise<void> {
  // Manager reads an address, `nightly` or `unknown` as leave to clone a repository.
  if (!/^\w[\w.-]*$/.test(id) || !/^(latest|\d[\w.+-]*)$/.test(version)) {
    const words = `${JSON.stringify(`${id}@${version}`)} is not a release in the Comfy Registry. Name the pack by its id there.`;
    throw new BackendError("refused", words);
  }
  const action = `install ${id}`;
  const ui_id = randomUUID();
  const params = { ui_id, id, version, selected_version: version, channel: "default", mode: "cache" };
  if (!root) return expectTaken(http.url, await command(http, "/manager/queue/install", params), action);
  const reply = await command(http, "/v2/manager/queue/task", { ui_id, client_id: "gesso", kind: "install", params });
  if (reply.status !== 404 && reply.status !== 405) return expectTaken(http.url, reply, action);

  // Manager 4 with its legacy interface has this route instead, which names what it refused and gives no reason.
  const batch = await command(http, "/v2/manager/queue/batch", { install: [params], batch_id: ui_id });
  expectTaken(http.url, batch, action);
  if (asList(asObject(tryParse(batch.text)).failed).length > 0) throw securityRefusal(http.url, action);
}
