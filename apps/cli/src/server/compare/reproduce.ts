import { CliError, EXIT } from "../../cli-error.ts";
import { printJson, printNote } from "../../print.ts";
import { awaitRun } from "../await-run.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { printComparison } from "./print-comparison.ts";

interface ReproduceOptions extends ServerOptions {
  backend?: string;
  exact?: boolean;
  paid?: boolean;
}

/** `gesso reproduce` */
export async function reproduce(id: string, options: ReproduceOptions): Promise<void> {
  const server = await connect(options);
  const { runs } = server.api;
  const original = await runs.get.query({ id });
  if (original.paid && !original.placeholder && !options.paid)
    throw new CliError("paid", `${id} has paid partner nodes, which would be charged again. Add --paid to go ahead.`);
  const started = await runs.reproduce.mutate({ id, backend: options.backend });
  printNote(`Run ${started.id} repeats ${id}, on ${started.backend}`);
  await awaitRun(server, started.id);

  const comparison = await runs.compare.query({ before: id, after: started.id });
  if (options.json) printJson(comparison);
  else printComparison(comparison, { withTimes: false });
  const skipped = comparison.nodes.filter(({ after }) => after === "cached").length;
  if (skipped > 0)
    printNote(`The backend took ${skipped} of the nodes from its own cache. Restart it to run them all.`);
  if (comparison.after.placeholder)
    printNote("The sandbox made this as a placeholder, which proves nothing of a model.");
  const passes = options.exact ? ["identical"] : ["identical", "similar"];
  if (!passes.includes(comparison.verdict ?? "")) process.exitCode = EXIT.finding;
}
