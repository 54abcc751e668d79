import { unescape as percentDecode } from "node:querystring";
import { BackendError, normalizeBackendUrl } from "@gesso/comfy";
import { GessoError } from "../../errors.ts";

/** An address as it is kept, and the `Authorization` header that any `user:password@` in it stands for. */
export interface BackendAddress {
  url: string;
  login?: string;
}

/** Reads an address as people type or paste it. */
export function readAddress(text: string): BackendAddress {
  const [, scheme = "", typed, rest] = /^\s*([a-z][a-z\d+.-]*:\/\/)?([^/]*)@(.*)$/is.exec(text) ?? [];
  try {
    const url = normalizeBackendUrl(rest === undefined ? text : scheme + rest);
    if (!typed) return { url };
    const login = percentDecode(typed.includes(":") ? typed : `${typed}:`);
    return { url, login: `Basic ${Buffer.from(login).toString("base64")}` };
  } catch (error) {
    if (!(error instanceof BackendError)) throw error;
    throw GessoError.listing("invalid_request", [{ param: "url", message: error.message }]);
  }
}
