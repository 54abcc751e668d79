import { parseAddress } from "@gesso/templates";
import { CliError } from "../cli-error.ts";
import { print, printJson } from "../print.ts";
import { connect, type ServerOptions } from "./connect.ts";
import { preferredSide, printSettled, reportConflicts, type SideOptions } from "./settle.ts";

interface ChangeOptions extends ServerOptions, SideOptions {
  message?: string;
}

/** `gesso branch merge` */
export async function mergeBranch(id: string, from: string, options: ChangeOptions & { into: string; ff: boolean }) {
  const { into, message, json } = options;
  const { api, url } = await connect(options);
  const result = await api.history.merge
    .mutate({ id, into, from, message, prefer: preferredSide(options), fastForward: options.ff })
    .catch((error) => {
      const page = `${url}/templates/${id}/merge?${new URLSearchParams({ from, into })}`;
      const next = [
        `--ours    to keep what ${into} has`,
        `--theirs  to take what ${from} has`,
        `or choose one by one at ${page}`,
      ];
      return reportConflicts(error, { json, next });
    });
  if (!result) return;
  if (json) return printJson(result);
  printSettled(result.conflicts, { ours: into, theirs: from });
  const at = `${id}@${into} is at ${result.revision.slice(0, 7)}.`;
  if (result.status === "up-to-date") print(`Nothing to merge: ${id}@${into} has all of ${from}.`);
  else print(`${result.status === "fast-forward" ? "Fast-forwarded to" : "Merged"} ${from}: ${at}`);
}

/** `gesso revert` */
export async function revert(address: string, options: ChangeOptions & { branch: string; parent: number }) {
  const { branch, message, parent, json } = options;
  const { id, revision } = requireRevision(address);
  const { api, url } = await connect(options);
  const result = await api.history.revert
    .mutate({ id, branch, revision, parent, message, prefer: preferredSide(options) })
    .catch((error) => {
      const page = `${url}/templates/${id}/merge?${new URLSearchParams({ revert: revision, into: branch })}`;
      const next = [
        `--ours    to keep what ${branch} has now`,
        `--theirs  to go back to what was there before ${revision}`,
      ];
      return reportConflicts(error, { json, next: parent === 1 ? [...next, `or choose one by one at ${page}`] : next });
    });
  if (!result) return;
  if (json) return printJson(result);
  printSettled(result.conflicts, { ours: branch, theirs: "the earlier state" });
  if (result.status === "up-to-date") print(`Nothing changed: there is nothing of ${revision} to undo on ${branch}.`);
  else print(`Reverted ${revision}: ${id}@${branch} is at ${result.revision.slice(0, 7)}.`);
}

/** `gesso branch restore` */
export async function restore(address: string, options: ChangeOptions & { branch: string }): Promise<void> {
  const { branch, message } = options;
  const { id, revision } = requireRevision(address);
  const result = await (await connect(options)).api.history.restore.mutate({ id, branch, revision, message });
  if (options.json) printJson(result);
  else if (result.unchanged) print(`Nothing changed: ${id}@${branch} holds the same as ${revision}.`);
  else print(`Restored ${revision}: ${id}@${branch} is at ${result.revision.slice(0, 7)}.`);
}

function requireRevision(address: string): { id: string; revision: string } {
  const { id, ref } = parseAddress(address);
  if (ref) return { id, revision: ref };
  throw new CliError(
    "bad_request",
    `Name the revision, as in ${id}@3f9a2c1 or ${id}@v2. \`gesso log ${id}\` lists them.`,
  );
}
