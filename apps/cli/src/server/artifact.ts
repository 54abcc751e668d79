import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { basename } from "node:path";
import { pipeline } from "node:stream/promises";
import { print, printJson } from "../print.ts";
import { connect, type ServerOptions } from "./connect.ts";

/** `gesso artifact` */
export async function artifact(id: string, options: ServerOptions & { out?: string }): Promise<void> {
  const { body } = await (await connect(options)).rest(`/v1/runs/${encodeURIComponent(id)}/artifact`);
  const path = options.out ?? `${basename(id)}.zip`;
  const partial = `${path}.${randomUUID().slice(0, 8)}.part`;
  try {
    await pipeline(body ?? [], createWriteStream(partial));
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
  if (options.json) printJson({ run: id, path });
  else print(path);
}
