import { setTimeout as sleep } from "node:timers/promises";
import { GESSO } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { freeFiles } from "./free-files.ts";

const EVERY_MS = 3_600_000;

/** Frees old runs' files now and then, until the server stops. It never rejects. */
export async function keepTidy(deps: Deps): Promise<void> {
  const { settings, stopping, log } = deps;
  while (settings.keepMs !== undefined && !stopping.aborted) {
    await freeFiles(deps, GESSO, { dryRun: false }).catch((error) => {
      if (!stopping.aborted) log.error({ err: error }, "Old runs' files could not be freed; it will be tried again");
    });
    await sleep(EVERY_MS, undefined, { signal: stopping }).catch(() => {});
  }
}
