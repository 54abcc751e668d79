import type { RunView } from "@gesso/api";
import { stringifyJson } from "@gesso/graph-core";
import { printNote, shorten } from "../print.ts";
import type { Connection } from "./connect.ts";
import { followRun } from "./follow-run.ts";
import { createProgressLine } from "./progress-line.ts";
import { withAbsoluteUrls } from "./runs.ts";

/** Shows progress until a run ends. Ctrl+C cancels it; a second one leaves at once. */
export async function awaitRun(server: Connection, id: string): Promise<RunView> {
  const progress = createProgressLine();
  const cancel = () => {
    progress.note("Canceling…");
    server.api.runs.cancel.mutate({ id }).catch((error: Error) => progress.note(error.message));
  };
  process.once("SIGINT", cancel);
  try {
    for await (const event of followRun(server, id)) progress.show(event);
  } finally {
    process.off("SIGINT", cancel);
    progress.clear();
  }
  const { manifest, inputFiles, prospect, paid, currency, backendLog, manifestSha256, ...run } =
    await server.api.runs.get.query({
      id,
    });
  for (const { node, input, value } of manifest?.resolved ?? [])
    printNote(`  #${node} ${input}: ${shorten(stringifyJson(value), 100)}`);
  return withAbsoluteUrls(run, server.url);
}
