import { parseAddress } from "@gesso/templates";
import { EXIT } from "../cli-error.ts";
import { formatTable, print, printJson, printNote } from "../print.ts";
import { connect, type ServerOptions } from "./connect.ts";
import { localTime } from "./local-time.ts";
import { subjectOf } from "./subject-of.ts";

/** `gesso branch list` */
export async function listBranches(address: string, options: ServerOptions): Promise<void> {
  const { against, branches } = await (await connect(options)).api.history.branches.query(parseAddress(address));
  if (options.json) return printJson(branches);
  const rows = branches.map(({ name, revision, ahead, behind, time, author, message }) => [
    name,
    revision.slice(0, 7),
    name === against ? "" : `${ahead} ahead, ${behind} behind`,
    localTime(time),
    author,
    subjectOf(message),
  ]);
  print(formatTable(rows));
}

/** `gesso branch create` */
export async function createBranch(address: string, name: string, options: ServerOptions): Promise<void> {
  const { id, ref: from } = parseAddress(address);
  const result = await (await connect(options)).api.history.createBranch.mutate({ id, name, from });
  if (options.json) printJson(result);
  else print(`Created ${id}@${name} at ${result.revision.slice(0, 7)}.`);
}

/** `gesso branch delete` */
export async function deleteBranch(id: string, name: string, options: ServerOptions & { force?: boolean }) {
  const result = await (await connect(options)).api.history.deleteBranch.mutate({ id, name, force: options.force });
  if (options.json) return printJson(result);
  const hash = result.revision.slice(0, 7);
  print(`Deleted ${id}@${name}, which was at ${hash}.`);
  printNote(`To bring it back: gesso branch create ${id}@${hash} ${name}`);
}

/** `gesso branch base` */
export async function mergeBase(id: string, [before, after]: [string, string], options: ServerOptions): Promise<void> {
  const result = await (await connect(options)).api.history.mergeBase.query({ id, before, after });
  if (options.json) printJson(result);
  else if (result.bases.length > 0) print(result.bases.join("\n"));
  else printNote(`${before} and ${after} have no revision in common.`);
  if (result.bases.length === 0) process.exitCode = EXIT.finding;
}
