import { parseAddress } from "@gesso/templates";
import { print, printJson, printNote } from "../print.ts";
import type { ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";

interface ApproveOptions extends ServerOptions {
  acknowledge?: boolean;
}

/** `gesso approve` */
export async function approve(address: string, options: ApproveOptions): Promise<void> {
  const { api } = await connect(options);
  const result = await api.registry.approve.mutate({ ...parseAddress(address), acknowledge: options.acknowledge });
  const name = `${result.id}@${result.revision.slice(0, 7)}`;
  if (options.json) return printJson(result);
  const { id, version, revision, unchanged } = result;
  print(unchanged ? `${name} is already approved, as ${version}.` : `Approved ${name} as ${version}.`);
  const { branches } = await api.history.branches.query({ id });
  const aside = branches.find((branch) => branch.revision === revision && branch.ahead > 0);
  if (aside)
    printNote(
      `No branch moved. Merge it with \`gesso branch merge ${id} ${aside.name}\`, or the next approval will lack it.`,
    );
}

/** `gesso rollback` */
export async function rollBack(address: string, options: ApproveOptions & { to?: string }): Promise<void> {
  const { id, ref } = parseAddress(address);
  const { to = ref, acknowledge } = options;
  const result = await (await connect(options)).api.registry.rollBack.mutate({ id, to, acknowledge });
  const name = `${id}@${result.revision.slice(0, 7)}`;
  if (options.json) printJson(result);
  else if (result.unchanged) print(`Apps get ${name} already, as ${result.version}.`);
  else print(`Rolled back. Apps get ${name} again, now as ${result.version}.`);
}

/** `gesso label` */
export async function label(address: string, name: string, options: ServerOptions): Promise<void> {
  const result = await (await connect(options)).api.registry.label.mutate({ ...parseAddress(address), label: name });
  if (options.json) printJson(result);
  else print(`${result.id}@${result.label} is at ${result.revision.slice(0, 7)}.`);
}
