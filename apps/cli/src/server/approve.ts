import { parseAddress } from "@gesso/templates";
import { print, printJson } from "../print.ts";
import type { ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";

/** `gesso approve` */
export async function approve(address: string, options: ServerOptions): Promise<void> {
  const result = await (await connect(options)).api.registry.approve.mutate(parseAddress(address));
  const name = `${result.id}@${result.revision.slice(0, 7)}`;
  if (options.json) printJson(result);
  else
    print(
      result.unchanged
        ? `${name} is already approved, as ${result.version}.`
        : `Approved ${name} as ${result.version}.`,
    );
}

/** `gesso label` */
export async function label(address: string, name: string, options: ServerOptions): Promise<void> {
  const result = await (await connect(options)).api.registry.label.mutate({ ...parseAddress(address), label: name });
  if (options.json) printJson(result);
  else print(`${result.id}@${result.label} is at ${result.revision.slice(0, 7)}.`);
}
