import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { parseAddress } from "@gesso/templates";
import { printJson, printNote } from "../print.ts";
import type { ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";

/** `gesso pull` */
export async function pull(address: string, options: ServerOptions & { to: string; out?: string }): Promise<void> {
  const { id, ref } = parseAddress(address);
  const query = new URLSearchParams({ format: options.to, ...(ref !== undefined && { ref }) });
  const response = await (await connect(options)).rest(`/v1/templates/${encodeURIComponent(id)}/file?${query}`);
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!options.out) return void process.stdout.write(bytes);

  await mkdir(dirname(options.out), { recursive: true });
  await writeFile(options.out, bytes);
  const revision = response.headers.get("gesso-revision") ?? "";
  if (options.json) printJson({ id, revision, file: options.out });
  else printNote(`Wrote ${id}@${revision.slice(0, 7)} to ${options.out}.`);
}
