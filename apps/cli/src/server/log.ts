import { parseAddress } from "@gesso/templates";
import { formatTable, print, printJson } from "../print.ts";
import type { ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";
import { drawLanes } from "./draw-lanes.ts";
import { localTime } from "./local-time.ts";
import { readPages } from "./read-pages.ts";
import { subjectOf } from "./subject-of.ts";

interface LogOptions extends ServerOptions {
  limit: number;
  moves?: boolean;
  all?: boolean;
  graph?: boolean;
}

/** `gesso log` */
export async function log(address: string, options: LogOptions): Promise<void> {
  const { registry } = (await connect(options)).api;
  const { id, ref } = parseAddress(address);
  if (options.moves) {
    const moves = await readPages(options.limit, (page) => registry.moves.query({ id, ...page }));
    const rows = moves.map(({ time, ref, from, to, actor }) => [
      localTime(time),
      ref,
      `${from?.slice(0, 7) ?? "(new)  "} → ${to?.slice(0, 7) ?? "(deleted)"}`,
      actor,
    ]);
    return options.json ? printJson(moves) : print(formatTable(rows));
  }
  const entries = await readPages(options.limit, (page) => registry.log.query({ id, ref, all: options.all, ...page }));
  const rows = entries.map(({ revision, time, author, message, branches, labels, versions }) => {
    const refs = [...branches, ...labels, ...versions.map(({ version }) => version)];
    const subject = subjectOf(message);
    return [
      revision.slice(0, 7),
      localTime(time),
      author,
      refs.length > 0 ? `${subject} (${refs.join(", ")})` : subject,
    ];
  });
  if (options.json) return printJson(entries);
  const lanes = entries.map((entry) => (options.graph ? drawLanes(entry.lanes) : ""));
  const width = lanes.reduce((widest, row) => Math.max(widest, row.length), 0);
  print(
    formatTable(rows)
      .split("\n")
      .map((line, at) => `${lanes[at]?.padEnd(width)}${line}`)
      .join("\n"),
  );
}
