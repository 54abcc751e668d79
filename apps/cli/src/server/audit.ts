import { pipeline } from "node:stream/promises";
import { formatTable, plain, print, printJson, printNote } from "../print.ts";
import { connect, type ServerOptions } from "./connect.ts";
import { inLocalDay, localTime } from "./local-time.ts";
import { readPages } from "./read-pages.ts";

type Filter = Partial<Record<"who" | "action" | "template" | "since" | "until" | "text", string>>;

/** `gesso audit` */
export async function audit(options: ServerOptions & Filter & { limit: number; format?: string }): Promise<void> {
  const { who, action, template, text, format } = options;
  const [since, until] = [inLocalDay(options.since, "00:00:00"), inLocalDay(options.until, "23:59:59.999")];
  const filter = { who, action, template, text, since, until };
  const server = await connect(options);
  if (format) {
    const given = Object.entries({ ...filter, format }).flatMap(([key, value]) => (value ? [[key, value]] : []));
    const response = await server.rest(`/v1/audit?${new URLSearchParams(Object.fromEntries(given))}`);
    if (process.stdout.isTTY) return void process.stdout.write(plain(await response.text()));
    return response.body ? pipeline(response.body, process.stdout, { end: false }) : undefined;
  }

  const entries = await readPages(options.limit, (page) => server.api.audit.list.query({ ...filter, ...page }));
  if (options.json) return printJson(entries);
  if (entries.length === 0) return printNote("Nothing in the audit log matches.");
  print(formatTable(entries.map((entry) => [localTime(entry.at), entry.action, `${entry.actor} ${entry.summary}`])));
}
