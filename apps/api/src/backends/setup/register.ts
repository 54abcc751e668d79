import type { z } from "zod";
import { type Actor, GESSO, recordAudit } from "../../audit/record-audit.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { isDuplicate, type Row } from "../../storage/database.ts";
import { SANDBOX } from "../backend-pool.ts";
import { clientOptions } from "../client-options.ts";
import { changeBackend } from "./change-backend.ts";
import { dependentCounter } from "./dependent-counter.ts";
import type { newBackendSchema } from "./fields.ts";
import { applyKeys, openKeys, sealKeys } from "./keys.ts";
import { readAddress } from "./read-address.ts";
import { tryBackend } from "./try-backend.ts";

type NewBackend = z.infer<typeof newBackendSchema>;
type NewRow = Omit<Row.Backend, "createdAt" | "isDraining" | "survey" | "catalog">;

/** Adds a backend, once it has answered as its kind should. */
export async function addBackend(deps: Deps, actor: Actor, input: NewBackend): Promise<{ name: string }> {
  const row = toRow(deps, input);
  return insert(deps, actor, { ...row, catalog: await tryBackend(clientOptions(row, deps.vault)) });
}

/** Adds the backends that are named at start, up or not. One from an earlier start that never answered was likely mistyped, and goes. */
export async function ensureBackends(deps: Deps, addresses: string[]): Promise<void> {
  const urls = addresses.map((address) => readAddress(address).url);
  await deps.db.backend.deleteMany({ where: { kind: "comfyui", catalog: null, url: { notIn: urls } } });
  for (const address of addresses) {
    const { url, login } = readAddress(address);
    const known = await deps.db.backend.findUnique({ where: { url }, select: { name: true, url: true, keys: true } });
    const row = toRow(deps, { url: address });
    if (!known && (await deps.db.backend.count({ where: { name: row.name } })) > 0)
      deps.log.warn(
        `Backend "${row.name}" has since been given another address, which stays. Leave out --comfy ${url}.`,
      );
    else if (!known) await insert(deps, GESSO, { ...row, catalog: null });
    // Keys that are locked may yet be opened by the right secret, so they are not written over.
    else if (login && openKeys(deps.vault, known)) await renewLogin(deps, known.name, address);
  }
}

/** Removes a backend. The runs that it made stay on record. */
export async function removeBackend(deps: Deps, actor: Actor, name: string): Promise<void> {
  const { db, backends } = deps;
  const countDependents = await dependentCounter(deps, name);
  await db.$transaction(async (tx) => {
    const waiting = await countDependents(tx);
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

/** A refusal must not keep the server from starting, since the keys are put right through the server. */
async function renewLogin(deps: Deps, name: string, url: string): Promise<void> {
  try {
    await changeBackend(deps, GESSO, { name, url });
  } catch (error) {
    if (!(error instanceof GessoError)) throw error;
    deps.log.warn(`The password that --comfy gives for "${name}" was not taken. ${error.message}`);
  }
}

function toRow({ vault }: Deps, input: NewBackend): NewRow {
  const { url, login } = readAddress(input.url);
  const { name = url.replace(/^http:\/\//, ""), kind = "comfyui", slots = 1 } = input;
  const { pricePerHour = null, user = null, certificate = null } = input;
  if (name === SANDBOX)
    throw new GessoError("conflict", `The name "${SANDBOX}" is taken by the stand-in. Choose another.`);
  const keys = sealKeys(vault, url, applyKeys({}, { ...input.keys, login, kind }));
  return { name, url, kind, slots, pricePerHour, user, certificate, keys };
}

async function insert(
  { db, backends }: Deps,
  actor: Actor,
  data: NewRow & { catalog: string | null },
): Promise<{ name: string }> {
  const { name, url, kind } = data;
  try {
    await db.$transaction(async (tx) => {
      await tx.backend.create({ data, select: { name: true } });
      await recordAudit(tx, actor, {
        action: "backend.add",
        summary: `added the backend "${name}"`,
        details: { name, url, kind },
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
