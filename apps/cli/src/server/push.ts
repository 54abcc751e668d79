import { describeFixed, missingPacks } from "@gesso/graph-core";
import { CliError, describeFailure } from "../cli-error.ts";
import { formatParams, print, printFinding, printFixed, printJson, printNote } from "../print.ts";
import type { ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";
import { warnOfLacks } from "./warn-of-lacks.ts";

interface PushOptions extends ServerOptions {
  id: string;
  message: string;
  branch: string;
  param?: string[];
  drop?: string[];
  suggest?: boolean;
  fix?: boolean;
  removeSecrets?: boolean;
  allowSecrets?: boolean;
  title?: string;
  description?: string;
}

/** `gesso push` */
export async function push(path: string, given: PushOptions): Promise<void> {
  const { data, json, param: mappings, removeSecrets, allowSecrets, ...options } = given;
  const secrets = removeSecrets ? "remove" : allowSecrets ? "allow" : "refuse";
  const server = await connect({ data });
  const file = await server.upload(path);
  const result = await server.api.registry.commit
    .mutate({ ...options, mappings, secrets, file })
    .catch(async (error) => {
      // The file may hold a key that the server never came to look for. The first failure is the one to report.
      await server.api.files.discard.mutate({ id: file }).catch(() => {});
      return withNextStep(error);
    });
  for (const finding of result.fixed) printFixed(describeFixed(finding));
  for (const finding of result.findings) printFinding(finding);
  for (const message of missingPacks(result.findings)) printFinding({ severity: "error", message });
  if (!options.fix && result.findings.some(({ fix }) => fix))
    printNote("Add --fix to apply the fixes that are certain.");
  if (json) return printJson(result);

  const { id, branch, revision, params } = result;
  print(`${result.unchanged ? "Nothing changed:" : "Committed:"} ${id}@${branch} is at ${revision.slice(0, 7)}.`);
  if (result.unchanged) return;
  if (params.length > 0) print(formatParams(params).replace(/^/gm, "  "));
  if (result.runnable) await warnOfLacks(server, { id, ref: revision });
  printNote(
    result.runnable
      ? `Try it with \`gesso run ${id}@${branch}\`. Apps get it after \`gesso approve ${id}@${branch}\`.`
      : "It is kept as a draft, but cannot be approved or run. Mend the errors above, then push it again.",
  );
}

function withNextStep(error: unknown): never {
  const { code, message, details } = describeFailure(error);
  if (code !== "secret_found") throw error;
  const next = "Add --remove-secrets to commit the file without its keys, or --allow-secrets if this is not one.";
  throw new CliError(code, `${message}\n${next}`, details);
}
