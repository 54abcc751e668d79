import { type Backend, BackendError, type ComfyOptions, createBackend } from "@gesso/comfy";
import { writeCatalog } from "@gesso/graph-core";
import { GessoError } from "../../errors.ts";

/** Rejects unless a backend answers as its kind should. Gives its catalog as it is stored, or null if it has none. */
export async function tryBackend(options: ComfyOptions): Promise<string | null> {
  const client = openClient(options);
  try {
    await client.environment();
    const catalog = await client.catalog();
    return catalog && writeCatalog(catalog);
  } finally {
    await client.close();
  }
}

/** A client that has contacted nothing yet. It refuses headers and keys that could never be sent. */
export function openClient(options: ComfyOptions): Backend {
  try {
    return createBackend(options);
  } catch (error) {
    throw error instanceof BackendError ? new GessoError("invalid_request", error.message) : error;
  }
}
