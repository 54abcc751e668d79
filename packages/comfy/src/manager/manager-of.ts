import { setTimeout as sleep } from "node:timers/promises";
import { BackendError } from "../backend.ts";
import type { Manager } from "../inspection/inspection.ts";
import { readLog } from "../inspection/read-log.ts";
import { ConnectionError } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { command, expectTaken, securityRefusal } from "./command.ts";
import { type FoundManager, findManager } from "./find-manager.ts";
import { queueModel } from "./queue-model.ts";
import { queuePack } from "./queue-pack.ts";
import { readProgress } from "./read-progress.ts";

const REFUSAL_CHECKS = 3;

/** ComfyUI-Manager on a backend, 3.x or 4.x. */
export function managerOf(http: HttpClient, retryMs: number): Manager {
  async function required(): Promise<FoundManager> {
    const found = await findManager(http);
    if (found) return found;
    const words = `ComfyUI at ${http.url} has no ComfyUI-Manager. Start it with --enable-manager, or do this by hand there.`;
    throw new BackendError("unsupported", words);
  }

  async function install(action: string, enqueue: (found: FoundManager) => Promise<void>): Promise<void> {
    const found = await required();
    const earlier = found.root ? await refusals() : [];
    await enqueue(found);
    expectTaken(http.url, await command(http, `${found.root}/manager/queue/start`), action);
    // Manager 4 takes any task, and tells only its console when the security level then forbids it.
    for (let check = 0; found.root && check < REFUSAL_CHECKS; check++) {
      await sleep(retryMs);
      if ((await refusals()).some((at) => !earlier.includes(at))) throw securityRefusal(http.url, action);
    }
  }

  async function refusals(): Promise<string[]> {
    const log = (await readLog(http).catch(() => null)) ?? [];
    return log.filter(({ text }) => /ERROR.*security_level/.test(text)).map(({ at }) => at);
  }

  return {
    version: async () => (await findManager(http))?.version ?? null,
    installPack: (pack) => install(`install ${pack.id}`, (found) => queuePack(http, found, pack)),
    installModel: (model) => install(`download ${model.name}`, (found) => queueModel(http, found, model)),
    progress: async () => readProgress(http, await required()),
    async restart() {
      const path = `${(await required()).root}/manager/reboot`;
      const reply = await command(http, path).catch((error) => {
        // The process replaces itself before it answers.
        if (error instanceof ConnectionError && error.sent) return null;
        throw error;
      });
      if (reply && reply.status !== 502) expectTaken(http.url, reply, "restart ComfyUI");
    },
  };
}
