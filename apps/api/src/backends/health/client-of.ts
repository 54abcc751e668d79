import type { Backend } from "@gesso/comfy";
import type { Deps } from "../../deps.ts";
import { SANDBOX } from "../backend-pool.ts";
import { noSuchBackend } from "../setup/find-backend.ts";

/** The client of a real backend. */
export async function clientOf({ backends }: Deps, name: string): Promise<Backend> {
  if (name === SANDBOX) throw noSuchBackend(name);
  return (await backends.get(name)).client;
}
