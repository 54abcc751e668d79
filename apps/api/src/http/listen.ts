import type { AddressInfo } from "node:net";
import type { FastifyInstance } from "fastify";
import { StartError } from "../start-error.ts";

/** Starts listening, and returns an address at which this machine reaches the server. */
export async function listen(app: FastifyInstance, { host, port }: { host: string; port: number }): Promise<string> {
  await app.listen({ host, port }).catch((error: NodeJS.ErrnoException) => {
    const reasons: Record<string, string> = {
      EADDRINUSE: `Port ${port} is already in use on ${host}. Stop the program that has it, or choose another with --port.`,
      EACCES: `Port ${port} needs an administrator's rights. Choose one above 1023 with --port.`,
    };
    if (!error.syscall) throw error;
    throw new StartError(
      reasons[error.code ?? ""] ??
        `${host} is not an address of this machine (${error.code}). Choose another with --host.`,
    );
  });
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${name.includes(":") ? `[${name}]` : name}:${(app.server.address() as AddressInfo).port}`;
}
