import { print, printJson } from "../../print.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { localTime } from "../local-time.ts";
import { counted } from "./format.ts";

/** `gesso prune` */
export async function prune(options: ServerOptions & { olderThan?: number; dryRun?: boolean }): Promise<void> {
  const { api } = await connect(options);
  const freed = await api.retention.free.mutate({ olderThanDays: options.olderThan, dryRun: options.dryRun });
  if (options.json) return printJson(freed);
  const size = `${(freed.bytes / 2 ** 20).toFixed(1)} MB in ${counted(freed.files, "file")}`;
  const runs = `${counted(freed.runs, "run")} that ended before ${localTime(freed.before)}`;
  print(`${freed.dryRun ? "Would free" : "Freed"} ${size}, of ${runs}.`);
}
