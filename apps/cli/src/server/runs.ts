import type { RunView } from "@gesso/api";
import type { CliError } from "../cli-error.ts";
import { formatTable, print, printJson, printNote, shorten } from "../print.ts";
import type { ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";
import { inLocalDay, localTime } from "./local-time.ts";
import { readPages } from "./read-pages.ts";

type Filter = Partial<Record<"text" | "caller" | "backend" | "batch" | "since" | "until", string>> & {
  status?: RunView["status"];
  pinned?: boolean;
};

/** `gesso runs` */
export async function runs(
  template: string | undefined,
  options: ServerOptions & Filter & { limit: number },
): Promise<void> {
  const { status, text, caller, backend, batch, pinned } = options;
  const [since, until] = [inLocalDay(options.since, "00:00:00"), inLocalDay(options.until, "23:59:59.999")];
  const filter = { status, text, caller, backend, batch, pinned, since, until };
  const { api, url, rest } = await connect(options);
  const found = await readPages(options.limit, (page) => api.runs.list.query({ template, ...filter, ...page }));
  // An unknown template is an error, and not an empty list.
  if (template && found.length === 0) {
    await rest(`/v1/templates/${encodeURIComponent(template)}`).catch((error: CliError) => {
      if (error.code !== "not_approved" && error.code !== "withdrawn") throw error;
    });
  }
  if (options.json) return printJson(found.map((run) => withAbsoluteUrls(run, url)));
  if (found.length === 0 && Object.values(filter).some(Boolean)) return printNote("No run matches.");
  if (found.length === 0) return printNote("No runs to show. Start one with `gesso run game-asset`.");
  const rows = found.map((run) => [
    run.id,
    localTime(run.createdAt),
    run.draft ? `${run.template}, draft` : `${run.template}@${run.version ?? run.revision.slice(0, 7)}`,
    run.status,
    run.backend,
    run.caller,
    run.pinned ? "pinned" : run.freed ? "freed" : "",
    shorten(run.error?.message ?? String(run.inputs.prompt ?? ""), 50),
  ]);
  print(formatTable(rows));
}

/** A run as the REST API gives it. */
export function withAbsoluteUrls(run: RunView, server: string): RunView {
  const absolute = (files: RunView["outputs"]) => files.map((file) => ({ ...file, url: server + file.url }));
  return {
    ...run,
    outputs: absolute(run.outputs),
    exports: absolute(run.exports),
    sources: absolute(run.sources),
    discarded: absolute(run.discarded),
    gates: run.gates.map((gate) => ({ ...gate, overlay: gate.overlay && server + gate.overlay })),
  };
}
