import type { BackendKind } from "@gesso/comfy";
import type { Deps } from "../../deps.ts";
import type { BackendSetup } from "../views.ts";
import { findBackend } from "./find-backend.ts";
import { openKeys } from "./keys.ts";

/** What the form that changes a backend starts from. */
export async function viewSetup({ db, vault }: Deps, name: string): Promise<BackendSetup> {
  const row = await findBackend(db, name);
  const { url, slots, pricePerHour, user, certificate } = row;
  const opened = openKeys(vault, row);
  const keys = opened && {
    apiKey: Boolean(opened.apiKey),
    partnerKey: Boolean(opened.partnerKey),
    headers: Object.keys(opened.headers ?? {}),
  };
  return { name, url, kind: row.kind as BackendKind, slots, pricePerHour, user, certificate, keys: keys ?? null };
}
