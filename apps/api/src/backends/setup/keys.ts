import type { BackendKind, Keys } from "@gesso/comfy";
import { stringifyJson } from "@gesso/graph-core";
import { GessoError } from "../../errors.ts";
import { fromDocument } from "../../storage/document.ts";
import type { Vault } from "../vault.ts";
import type { KeyChanges } from "./fields.ts";

/** What each key is called, in messages and in the audit log. */
export const KEY_LABELS = { apiKey: "API key", headers: "headers", partnerKey: "partner key" } as const;

/** Every kind of key. */
export const KEY_NAMES = Object.keys(KEY_LABELS) as (keyof Keys)[];

/** A backend's keys, or nothing if they were encrypted with another secret. */
export function openKeys(vault: Vault, { url, keys }: { url: string; keys: string | null }): Keys | undefined {
  const opened = keys === null ? "{}" : vault.open(keys, url);
  return opened === undefined ? undefined : fromDocument<Keys>(opened);
}

/** Keys as they are stored. They open for this address alone. */
export function sealKeys(vault: Vault, url: string, keys: Keys): string | null {
  return KEY_NAMES.some((name) => keys[name]) ? vault.seal(stringifyJson(keys), url) : null;
}

/** The keys after a change. `login` is the `Authorization` header that came in an address. */
export function applyKeys(kept: Keys, change: KeyChanges & { login?: string; kind: BackendKind }): Keys {
  const { apiKey = kept.apiKey, partnerKey = kept.partnerKey, login, kind } = change;
  const headers = { ...(change.headers === undefined ? kept.headers : readHeaders(change.headers ?? "")) };
  if (login) headers.authorization = login;
  if (apiKey && headers.authorization && kind !== "cloud")
    throw refuse("apiKey", "The API key is sent as the Authorization header, which is also given. Remove one of them.");
  return {
    ...(apiKey && { apiKey }),
    ...(Object.keys(headers).length > 0 && { headers }),
    ...(partnerKey && { partnerKey }),
  };
}

/** A line that cannot be read is named by its number, since any part of it may be a key. */
function readHeaders(text: string): Record<string, string> {
  const lines = [...text.split(/\r?\n/).entries()].filter(([, line]) => line.trim());
  const headers = lines.map(([index, line]) => {
    const [, name, value] = /^([\w-]+) *: *([!-~][ -~]*)$/.exec(line.trim()) ?? [];
    if (name && value) return [name.toLowerCase(), value];
    throw refuse("headers", `Line ${index + 1} is not a header. Write each as Name: value, in plain ASCII.`);
  });
  return Object.fromEntries(headers);
}

function refuse(key: keyof Keys, message: string): GessoError {
  return GessoError.listing("invalid_request", [{ param: `keys.${key}`, message }]);
}
