import { print, printJson } from "../../print.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { withAbsoluteUrls } from "../runs.ts";

/** `gesso pin` and `gesso unpin` */
export async function pin(ids: string[], options: ServerOptions & { pinned: boolean }): Promise<void> {
  const { api, url } = await connect(options);
  for (const id of ids) {
    const run = await api.retention.pin.mutate({ id, pinned: options.pinned });
    if (options.json) printJson(withAbsoluteUrls(run, url));
    else print(`${run.pinned ? "Pinned" : "Unpinned"} ${run.id}`);
  }
}
