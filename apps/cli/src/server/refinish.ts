import { mkdir } from "node:fs/promises";
import { connect, type ServerOptions } from "./connect.ts";
import { deliverRun } from "./deliver-run.ts";

interface RefinishOptions extends ServerOptions {
  ref?: string;
  name?: string;
  out: string;
}

/** `gesso refinish` */
export async function refinish(id: string, options: RefinishOptions): Promise<void> {
  const server = await connect(options);
  await mkdir(options.out, { recursive: true });
  const { ref, name } = options;
  await deliverRun(server, await server.api.assets.refinish.mutate({ id, ref, name }), options);
}
