import { mkdir } from "node:fs/promises";
import type { Param } from "@gesso/templates";
import { parseAddress, takesFile } from "@gesso/templates";
import { CliError } from "../cli-error.ts";
import { printNote } from "../print.ts";
import type { Connection, ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";
import { deliverRun } from "./deliver-run.ts";

type NamedParam = Pick<Param, "name" | "type">;

interface RunOptions extends ServerOptions {
  set?: string[];
  preset?: string;
  pose?: string[];
  name?: string;
  backend?: string;
  cache: boolean;
  timeout?: number;
  out: string;
}

/** `gesso run` */
export async function run(address: string, options: RunOptions): Promise<void> {
  const server = await connect(options);
  const { id, ref = "approved" } = parseAddress(address);
  const fetched = await server.rest(`/v1/templates/${encodeURIComponent(id)}?${new URLSearchParams({ ref })}`);
  const { params } = (await fetched.json()) as { params: NamedParam[] };
  const inputs = await readInputs(server, params, options.set ?? []);
  // A folder that cannot be made should cost no GPU time.
  await mkdir(options.out, { recursive: true });

  const { preset, backend, cache, timeout, name, pose: poses } = options;
  const request = { id, ref, inputs, preset, backend, cache, timeout, name, poses };
  const ended = await deliverRun(server, await server.api.runs.create.mutate(request), options);
  if (ended.cached) printNote("This is the stored result of an identical run. Add --no-cache to make it again.");
}

/** Values go as text, which the server reads by each parameter's type. Files are uploaded first. */
async function readInputs(
  server: Connection,
  params: NamedParam[],
  settings: string[],
): Promise<Record<string, string>> {
  const inputs = new Map<string, string>();
  for (const setting of settings) {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!name) throw new CliError("invalid_inputs", `"${setting}" gives no value. Write --set NAME=VALUE.`);
    const isPath =
      params.some((param) => param.name === name && takesFile(param)) && !/^file_[0-9a-z]{25}$/.test(value);
    inputs.set(name, isPath ? await server.upload(value.replace(/^@/, "")) : value);
  }
  return Object.fromEntries(inputs);
}
