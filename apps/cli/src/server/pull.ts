import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { parseAddress } from "@gesso/templates";
import { describeFailure } from "../cli-error.ts";
import { printJson, printNote } from "../print.ts";
import type { ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";
import { filePlace } from "./file-place.ts";

/** `gesso pull` */
export async function pull(
  address: string,
  options: ServerOptions & { to: string; out?: string; stamp: boolean },
): Promise<void> {
  const { id, ref } = parseAddress(address);
  const query = new URLSearchParams({
    format: options.to,
    stamp: String(options.stamp),
    ...(ref !== undefined && { ref }),
  });
  const server = await connect(options);
  const response = await server.rest(`/v1/templates/${encodeURIComponent(id)}/file?${query}`);
  const bytes = Buffer.from(await response.arrayBuffer());
  const revision = response.headers.get("gesso-revision") ?? "";
  if (options.out) {
    await mkdir(dirname(options.out), { recursive: true });
    await writeFile(options.out, bytes);
  } else process.stdout.write(bytes);
  const place = await filePlace(options.out ?? "/dev/stdout");
  if (place) {
    // An app cannot push, so there is nothing to remember for it.
    await server.api.history.pulled.mutate({ id, revision, place }).catch((error) => {
      if (describeFailure(error).code !== "forbidden") throw error;
    });
  }
  if (!options.out) return;
  if (options.json) printJson({ id, revision, file: options.out });
  else printNote(`Wrote ${id}@${revision.slice(0, 7)} to ${options.out}.`);
}
