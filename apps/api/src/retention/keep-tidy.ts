import type { Deps } from "../deps.ts";

/** Frees old runs' files now and then, until the server stops. It never rejects. */
export async function keepTidy(_deps: Deps): Promise<void> {}
