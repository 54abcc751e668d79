import { formatTable, oneLine, print, printJson, printNote, shorten } from "../../print.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { localTime } from "../local-time.ts";
import { readPages } from "../read-pages.ts";
import { describeProgress, nameOf } from "./describe.ts";
import { readResults } from "./save-results.ts";

/** `gesso batch list` */
export async function list(template: string | undefined, options: ServerOptions & { limit: number }): Promise<void> {
  const { api } = await connect(options);
  const found = await readPages(options.limit, (page) => api.batches.list.query({ template, ...page }));
  if (options.json) return printJson(found.map(({ covers, ...batch }) => batch));
  if (found.length === 0) return printNote("No batches to show. `gesso batch --help` says how to start one.");
  const rows = found.map((batch) => [
    batch.id,
    localTime(batch.createdAt),
    nameOf(batch),
    batch.status,
    shorten(batch.title, 40),
    describeProgress(batch),
  ]);
  print(formatTable(rows));
}

/** `gesso batch show` */
export async function show(id: string, options: ServerOptions): Promise<void> {
  const batch = await readResults(await connect(options), id);
  if (options.json) return printJson(batch);
  print(oneLine(`${batch.title} · ${nameOf(batch)} · ${batch.caller}`));
  print(`${describeProgress(batch)}\n`);
  const rows = batch.runs.map(({ row, run, status, values, error }) => [
    String(row),
    run,
    status,
    ...batch.columns.map((name) => shorten(values[name] ?? "", 40)),
    shorten(error ?? "", 60),
  ]);
  print(formatTable([["#", "run", "status", ...batch.columns, ""], ...rows]));
}
