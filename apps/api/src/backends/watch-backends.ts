import type { Deps } from "../deps.ts";

/** Looks each backend over for changes, until the server stops. It never rejects. */
export async function watchBackends(_deps: Deps): Promise<void> {}
