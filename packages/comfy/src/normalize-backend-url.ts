import { BackendError } from "./backend.ts";

/** Turns an address as people type or paste it into a base URL with no trailing slash. A path prefix is kept. */
export function normalizeBackendUrl(text: string): string {
  const typed = text.trim().replace(/#.*$/s, "");
  const [, scheme = "http", host = ""] = /^(?:([a-z][a-z\d+.-]*):\/\/)?([^/]*)/i.exec(typed) ?? [];
  if (typed === "") throw refuse("The backend address is empty.");
  if (typed.includes("?")) throw refuse("A backend address cannot have a query (the part from ?).");
  if (host.includes("@")) throw refuse("A backend address cannot hold a user name or password.");
  if (!/^https?$/i.test(scheme)) throw refuse(`A backend address starts with http:// or https://, not ${scheme}://.`);

  const url = URL.parse(typed.startsWith(`${scheme}://`) ? typed : `http://${typed}`);
  // The URL parser would read "8188" or "10.0.5" as an IPv4 address, and a folder or a mistyped scheme as a host.
  const isShortIp = /^[\d.]+(:|$)/.test(host) && host.split(".").length !== 4;
  if (!url || isShortIp || /^(https?)?$|:0?$/i.test(host) || /[\s\\]/.test(typed)) {
    // What stands before an @ may be a password.
    throw refuse(`${text.includes("@") ? "That" : JSON.stringify(typed)} is not a backend address.`);
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

function refuse(cause: string): BackendError {
  return new BackendError("bad_url", `${cause} Use the address at which ComfyUI opens, such as http://127.0.0.1:8188.`);
}
