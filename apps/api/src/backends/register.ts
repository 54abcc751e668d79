import { BackendError, createComfyBackend, normalizeBackendUrl } from "@gesso/comfy";
import { writeCatalog } from "@gesso/graph-core";
import { z } from "zod";
import { type Actor, recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { UNFINISHED } from "../runs/status.ts";
import type { Row } from "../storage/database.ts";
import { isDuplicate } from "../storage/database.ts";
import { SANDBOX } from "./backend-pool.ts";

/** What it takes to add a backend. */
export const newBackendSchema = z.object({
  url: z.string().trim().min(1).max(2000),
  /** By default, its address. */
  name: z.string().trim().min(1).max(100).optional(),
});

/** Adds a backend, once it has answered as a ComfyUI. */
export async function addBackend(
  deps: Deps,
  actor: Actor,
  input: z.infer<typeof newBackendSchema>,
): Promise<{ name: string }> {
  const url = parseUrl(input.url);
  const client = createComfyBackend({ url });
  const catalog = await client
    .environment()
    .then(() => client.catalog())
    .finally(() => client.close());
  return insert(deps, actor, { url, name: input.name ?? nameOf(url), catalog: writeCatalog(catalog) });
}

/** Adds the backends that are named at start, up or not. One from an earlier start that never answered was likely mistyped, and goes. */
export async function ensureBackends(deps: Deps, addresses: string[]): Promise<void> {
  const urls = addresses.map(parseUrl);
  await deps.db.backend.deleteMany({ where: { catalog: null, url: { notIn: urls } } });
  for (const url of urls) {
    if ((await deps.db.backend.count({ where: { url } })) === 0)
      await insert(deps, { id: null, name: "Gesso" }, { url, name: nameOf(url), catalog: null });
  }
}

/** Removes a backend. The runs that it made stay on record. */
export async function removeBackend({ db, backends }: Deps, actor: Actor, name: string): Promise<void> {
  await db.$transaction(async (tx) => {
    const waiting = await tx.run.count({ where: { backend: name, status: { in: UNFINISHED } } });
    if (waiting > 0)
      throw new GessoError(
        "conflict",
        `"${name}" still has unfinished runs (${waiting}). Let them end, or cancel them.`,
      );
    const { count } = await tx.backend.deleteMany({ where: { name } });
    if (count === 0) throw new GessoError("not_found", `There is no backend "${name}" to remove.`);
    await recordAudit(tx, actor, {
      action: "backend.remove",
      summary: `removed the backend "${name}"`,
      details: { name },
    });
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

function nameOf(url: string): string {
  return url.replace(/^http:\/\/|\/$/g, "");
}

async function insert(
  { db, backends }: Deps,
  actor: Actor,
  data: Omit<Row.Backend, "createdAt">,
): Promise<{ name: string }> {
  const { name, url } = data;
  if (name === SANDBOX)
    throw new GessoError("conflict", `The name "${SANDBOX}" is taken by the stand-in. Choose another.`);
  try {
    await db.$transaction(async (tx) => {
      await tx.backend.create({ data, select: { name: true } });
      await recordAudit(tx, actor, {
        action: "backend.add",
        summary: `added the backend "${name}"`,
        details: { name, url },
      });
    });
    await backends.forget(name);
    return { name };
  } catch (error) {
    throw isDuplicate(error)
      ? new GessoError("conflict", `A backend at ${url}, or named "${name}", is already connected.`)
      : error;
  }
}
