import { validateHeaderName, validateHeaderValue } from "node:http";
import { createSecureContext, rootCertificates, type SecureContext } from "node:tls";
import { BackendError } from "../backend.ts";
import type { Settings } from "../options.ts";

const RESERVED = /^(host|connection|upgrade|content-length|content-type|transfer-encoding|sec-websocket-.*)$/i;

/** What every connection to a backend carries: the headers that let us in, and the certificates that we trust. */
export function accessOf({ kind, keys, certificate }: Settings): {
  headers: Record<string, string>;
  secureContext?: SecureContext;
} {
  const given = Object.entries(keys.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value.trim()] as const);
  const apiKey = keys.apiKey?.trim();
  if (apiKey) given.unshift(kind === "cloud" ? ["x-api-key", apiKey] : ["authorization", `Bearer ${apiKey}`]);
  for (const [name, value] of given) check(name, value);
  const headers = Object.fromEntries(given);
  // Made once, since reading the system's authorities for each connection is slow.
  return certificate
    ? { headers, secureContext: createSecureContext({ ca: [...rootCertificates, certificate] }) }
    : { headers };
}

function check(name: string, value: string): void {
  if (RESERVED.test(name)) {
    throw new BackendError("refused", `Gesso sets the header ${name} itself. Remove it from the backend's headers.`);
  }
  try {
    validateHeaderName(name);
    validateHeaderValue(name, value);
  } catch {
    // A name that is no name may be a key pasted into the wrong field, so neither is repeated.
    throw new BackendError(
      "refused",
      "A key or header of this backend holds a character that HTTP cannot carry, such as a line break. Enter it again.",
    );
  }
}
