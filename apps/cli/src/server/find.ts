import { basename } from "node:path";
import type { RunView } from "@gesso/api";
import { EXIT } from "../cli-error.ts";
import { openBody } from "../files/open-body.ts";
import { oneLine, print, printError, printJson, printNote } from "../print.ts";
import { connect, type ServerOptions } from "./connect.ts";

/** `gesso find` */
export async function find(path: string, options: ServerOptions): Promise<void> {
  const server = await connect(options);
  const query = new URLSearchParams({ name: basename(path) });
  const response = await server.rest(`/v1/runs/find?${query}`, { method: "POST", body: await openBody(path) });
  const found = (await response.json()) as { run: RunView | null; exact: boolean };
  const { run, exact } = found;
  if (options.json) printJson(found);
  if (!run) {
    printError(`No run that you may see made ${path}. A file that was edited, renamed and stripped cannot be traced.`);
    process.exitCode = EXIT.finding;
  } else if (!options.json) {
    print(run.id);
    printNote(
      oneLine(
        `${run.template}@${run.version ?? run.revision.slice(0, 7)}, by ${run.caller}: ${server.url}/runs/${run.id}`,
      ),
    );
    if (!exact) printNote("The file bears this run's mark, but its bytes are not those of the run's output.");
  }
}
