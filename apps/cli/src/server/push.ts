import { formatParams, print, printFinding, printJson, printNote } from "../print.ts";
import type { ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";

interface PushOptions extends ServerOptions {
  id: string;
  message: string;
  branch: string;
  param?: string[];
  drop?: string[];
  suggest?: boolean;
  title?: string;
  description?: string;
}

/** `gesso push` */
export async function push(path: string, { data, json, param: mappings, ...options }: PushOptions): Promise<void> {
  const server = await connect({ data });
  const result = await server.api.registry.commit.mutate({ ...options, mappings, file: await server.upload(path) });
  for (const finding of result.findings) printFinding(finding);
  if (json) return printJson(result);

  const { id, branch, revision, params } = result;
  print(`${result.unchanged ? "Nothing changed:" : "Committed:"} ${id}@${branch} is at ${revision.slice(0, 7)}.`);
  if (result.unchanged) return;
  if (params.length > 0) print(formatParams(params).replace(/^/gm, "  "));
  printNote(
    result.runnable
      ? `Try it with \`gesso run ${id}@${branch}\`. Apps get it after \`gesso approve ${id}@${branch}\`.`
      : "It is kept as a draft, but cannot be approved or run. Mend the errors above, then push it again.",
  );
}
