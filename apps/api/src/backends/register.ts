import { BackendError, createComfyBackend, normalizeBackendUrl } from "@gesso/comfy";
import { z } from "zod";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { UNFINISHED } from "../runs/status.ts";
import { isDuplicate } from "../storage/database.ts";
import { SANDBOX } from "./backend-pool.ts";

/** What it takes to add a backend. */
export const newBackendSchema = z.object({
  url: z.string().trim().min(1).max(2000),
  /** By default, its address. */
  name: z.string().trim().min(1).max(100).optional(),
});

/** Adds a backend, once it has answered as a ComfyUI. */
export async function addBackend(deps: Deps, input: z.infer<typeof newBackendSchema>): Promise<{ name: string }> {
  const url = parseUrl(input.url);
  const client = createComfyBackend({ url });
  await client.environment().finally(() => client.close());
  return insert(deps, url, input.name);
}

/** Adds a backend that was named at start, whether or not it is up yet. */
export async function ensureBackend(deps: Deps, address: string): Promise<{ name: string }> {
  const url = parseUrl(address);
  return (await deps.db.backend.findUnique({ where: { url }, select: { name: true } })) ?? insert(deps, url);
}

/** Removes a backend. The runs that it made stay on record. */
export async function removeBackend({ db, backends }: Deps, name: string): Promise<void> {
  await db.$transaction(async (tx) => {
    const waiting = await tx.run.count({ where: { backend: name, status: { in: UNFINISHED } } });
    if (waiting > 0)
      throw new GessoError(
        "conflict",
        `"${name}" still has unfinished runs (${waiting}). Let them end, or cancel them.`,
      );
    const { count } = await tx.backend.deleteMany({ where: { name } });
    if (count === 0) throw new GessoError("not_found", `There is no backend "${name}" to remove.`);
  });
  await backends.forget(name);
}

function parseUrl(address: string): string {
  try {
    return normalizeBackendUrl(address);
  } catch (error) {
    if (!(error instanceof BackendError)) throw error;
    throw GessoError.listing("invalid_request", [{ param: "url", message: error.message }]);
  }
}

async function insert(
  { db, backends }: Deps,
  url: string,
  name = url.replace(/^http:\/\/|\/$/g, ""),
): Promise<{ name: string }> {
  if (name === SANDBOX)
    throw new GessoError("conflict", `The name "${SANDBOX}" is taken by the stand-in. Choose another.`);
  try {
    await db.backend.create({ data: { name, url } });
    await backends.forget(name);
    return { name };
  } catch (error) {
    throw isDuplicate(error)
      ? new GessoError("conflict", `A backend at ${url}, or named "${name}", is already connected.`)
      : error;
  }
}
