import type { BackendKind, Keys } from "@gesso/comfy";
import type { z } from "zod";
import { type Actor, recordAudit } from "../../audit/record-audit.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { isDuplicate } from "../../storage/database.ts";
import { isSameData } from "../../storage/document.ts";
import { clientOptions } from "../client-options.ts";
import type { backendChangeSchema } from "./fields.ts";
import { type BackendRow, findBackend } from "./find-backend.ts";
import { applyKeys, KEY_LABELS, KEY_NAMES, openKeys, sealKeys } from "./keys.ts";
import { readAddress } from "./read-address.ts";
import { openClient, tryBackend } from "./try-backend.ts";

type Change = z.infer<typeof backendChangeSchema>;

const LABELS = {
  url: "address",
  kind: "kind",
  user: "user",
  certificate: "certificate",
  slots: "slots",
  pricePerHour: "price",
} as const;

const FIELDS = Object.keys(LABELS) as (keyof typeof LABELS)[];
const LIST = new Intl.ListFormat("en-GB");

/** Changes how a backend is reached, or what it takes and costs. At a new address, or as a new kind, it must answer. */
export async function changeBackend(deps: Deps, actor: Actor, change: Change): Promise<{ changed: string[] }> {
  const { db, vault, backends } = deps;
  const before = await findBackend(db, change.name);
  const { name, kind = before.kind as BackendKind, slots = before.slots, pricePerHour = before.pricePerHour } = change;
  const { user = before.user, certificate = before.certificate } = change;
  const { url, login } = readAddress(change.url ?? before.url);
  const keys = changeKeys(deps, before, { ...change, url, login, kind });
  const isResealed = keys.opened && (keys.changed.length > 0 || url !== before.url);
  const sealed = isResealed ? sealKeys(vault, url, keys.opened ?? {}) : before.keys;
  const after = { name, url, kind, slots, pricePerHour, user, certificate, keys: sealed };

  const fields = FIELDS.filter((field) => after[field] !== before[field]);
  const changed = [...fields.map((field) => LABELS[field]), ...keys.changed];
  if (changed.length === 0) return { changed };
  const isMoved = url !== before.url || kind !== before.kind;
  if (isMoved) await tryBackend(clientOptions(after, vault));
  else if (isResealed) await openClient(clientOptions(after, vault)).close();

  await save(deps, actor, { before, after, changed, isMoved });
  if (isResealed || fields.some((field) => field !== "slots" && field !== "pricePerHour")) await backends.forget(name);
  else backends.changed();
  return { changed };
}

/** A stored key never goes to another origin: whoever moves the backend must know it. `opened` is absent if it stays locked. */
function changeKeys(
  { vault }: Deps,
  before: BackendRow,
  { url, login, kind, keys: given = {} }: Change & { url: string; login?: string; kind: BackendKind },
): { opened?: Keys; changed: string[] } {
  const stored = openKeys(vault, before);
  const headers = given.headers === undefined && login && isLoginAlone(stored) ? null : given.headers;
  const change = { ...given, headers, login, kind };
  if (!stored) {
    if (login || KEY_NAMES.some((key) => given[key] !== undefined))
      return { opened: applyKeys({}, change), changed: ["keys"] };
    if (url === before.url && kind === before.kind) return { changed: [] };
    throw refuse("Its keys cannot be decrypted. Enter them again with this change, or remove them.");
  }
  const [from, to] = [new URL(before.url).origin, new URL(url).origin];
  const stranded = KEY_NAMES.filter((key) => from !== to && stored[key] && change[key] === undefined);
  if (stranded.length > 0) {
    const names = LIST.format(stranded.map((key) => KEY_LABELS[key]));
    throw refuse(`What was stored for ${from} is not sent to ${to}. Enter or remove its ${names} with this change.`);
  }
  const opened = applyKeys(stored, change);
  const changed = KEY_NAMES.filter((key) => !isSameData(opened[key] ?? null, stored[key] ?? null));
  return { opened, changed: changed.map((key) => KEY_LABELS[key]) };
}

function isLoginAlone(keys: Keys | undefined): boolean {
  return Object.keys(keys?.headers ?? {}).join() === "authorization";
}

function refuse(message: string): GessoError {
  return GessoError.listing("invalid_request", [{ param: "url", message }]);
}

interface Settled {
  before: BackendRow;
  after: Omit<BackendRow, "createdAt" | "isDraining">;
  changed: string[];
  isMoved: boolean;
}

async function save({ db }: Deps, actor: Actor, { before, after, changed, isMoved }: Settled): Promise<void> {
  const { name, url, kind, slots, pricePerHour, user } = after;
  try {
    await db.$transaction(async (tx) => {
      // They would be looked for at the new address, found lost, and sent a second time.
      const running = isMoved ? await tx.run.count({ where: { backend: name, status: "running" } }) : 0;
      if (running > 0)
        throw new GessoError(
          "conflict",
          `"${name}" still has runs in hand (${running}). Drain it first, or cancel them.`,
        );
      const { count } = await tx.backend.updateMany({
        where: { name, url: before.url, keys: before.keys },
        data: after,
      });
      if (count === 0)
        throw new GessoError("conflict", `Someone has just changed "${name}". Look at it, and try again.`);
      await recordAudit(tx, actor, {
        action: "backend.change",
        summary: `changed the ${LIST.format(changed)} of the backend "${name}"`,
        details: { name, changed, url, kind, slots, pricePerHour, user },
      });
    });
  } catch (error) {
    throw isDuplicate(error) ? new GessoError("conflict", `Another backend is already at ${url}.`) : error;
  }
}
