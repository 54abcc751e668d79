import { BackendError } from "./backend.ts";

/** Turns an address as people type or paste it into a base URL with no trailing slash. A path prefix is kept. */
export function normalizeBackendUrl(text: string): string {
  const typed = text.trim().replace(/#.*$/s, "");
  // These two come first, and do not repeat the text, because it may hold a secret.
  if (typed.includes("?")) throw refuse("A backend address cannot have a query (the part from ?).");
  if (/^([^/]*\/\/)?[^/]*@/.test(typed)) throw refuse("A backend address cannot hold a user name or password.");
  if (typed === "") throw refuse("The backend address is empty.");

  const hasScheme = /^[a-z][a-z\d+.-]*:\/\//i.test(typed);
  const url = URL.parse(hasScheme ? typed : `http://${typed}`);
  if (url && url.protocol !== "http:" && url.protocol !== "https:") {
    throw refuse(`A backend address starts with http:// or https://, not ${url.protocol}//.`);
  }
  // The URL parser would read a bare port as an IPv4 number, a folder as a host, and "http:/x" as the host "http".
  const misread =
    /[\s\\]/.test(typed) || /^(\d+(\/|$)|[/.]|https?(:\/?|\/\/)(?!\d))/i.test(typed.replace(/^https?:\/\//i, ""));
  if (!url || misread || url.port === "0")
    throw refuse(`${JSON.stringify(typed.replace(/^.*@/s, ""))} is not a backend address.`);
  return url.origin + url.pathname.replace(/\/+$/, "");
}

function refuse(cause: string): BackendError {
  return new BackendError("bad_url", `${cause} Use the address at which ComfyUI opens, such as http://127.0.0.1:8188.`);
}
