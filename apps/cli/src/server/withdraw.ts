import { parseAddress } from "@gesso/templates";
import { CliError } from "../cli-error.ts";
import { print, printFinding, printJson } from "../print.ts";
import { connect, type ServerOptions } from "./connect.ts";

/** `gesso withdraw` */
export async function withdraw(
  address: string,
  options: ServerOptions & { message?: string; undo?: boolean },
): Promise<void> {
  const { id, ref } = parseAddress(address);
  if (!ref) throw new CliError("invalid_request", `Name the revision, as in ${id}@v3 or ${id}@approved.`);
  const nameOf = (it: { version: string | null; revision: string }) => `${id}@${it.version ?? it.revision.slice(0, 7)}`;
  if (options.undo) {
    const result = await (await connect(options)).api.registry.reinstate.mutate({ id, ref });
    return options.json ? printJson(result) : print(`${nameOf(result)} is no longer withdrawn.`);
  }

  const reason = options.message;
  if (!reason?.trim()) throw new CliError("invalid_request", "Say why with -m REASON. Apps are told the reason.");
  const result = await (await connect(options)).api.registry.withdraw.mutate({ id, ref, reason });
  if (options.json) printJson(result);
  else print(`Withdrew ${nameOf(result)}. Apps are refused it, and told why.`);
  if (!result.isApproved) return;
  const next = result.fallback
    ? `Give them ${result.fallback} again with \`gesso rollback ${id}\`.`
    : "There is no earlier version to roll back to, so approve a fix.";
  printFinding({ severity: "warning", message: `It is the approved one, so apps now get nothing for ${id}. ${next}` });
}
