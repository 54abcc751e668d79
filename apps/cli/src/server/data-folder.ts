import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** The port that a server takes unless told otherwise. */
export const DEFAULT_PORT = 4680;

/** The file in a data folder that tells the CLI where its server listens. */
export const URL_FILE = "server.url";

/** Where the server on this machine keeps its data. */
export function dataFolder(option: string | undefined): string {
  return resolve(option || process.env.GESSO_DATA || join(homedir(), ".gesso"));
}
