import { parseAddress } from "@gesso/templates";
import { formatTable, print, printJson } from "../print.ts";
import type { ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";
import { localTime } from "./local-time.ts";
import { readPages } from "./read-pages.ts";

/** `gesso log` */
export async function log(address: string, options: ServerOptions & { limit: number; moves?: boolean }): Promise<void> {
  const { registry } = (await connect(options)).api;
  const { id, ref } = parseAddress(address);
  if (options.moves) {
    const moves = await readPages(options.limit, (page) => registry.moves.query({ id, ...page }));
    const rows = moves.map(({ time, ref, from, to, actor }) => [
      localTime(time),
      ref,
      `${from?.slice(0, 7) ?? "(new)  "} → ${to.slice(0, 7)}`,
      actor,
    ]);
    return options.json ? printJson(moves) : print(formatTable(rows));
  }
  const entries = await readPages(options.limit, (page) => registry.log.query({ id, ref, ...page }));
  const rows = entries.map(({ revision, time, author, message, branches, labels, versions }) => {
    const refs = [...branches, ...labels, ...versions.map(({ version }) => version)];
    const [subject = ""] = message.split("\n");
    return [
      revision.slice(0, 7),
      localTime(time),
      author,
      refs.length > 0 ? `${subject} (${refs.join(", ")})` : subject,
    ];
  });
  return options.json ? printJson(entries) : print(formatTable(rows));
}
