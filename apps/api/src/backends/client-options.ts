import { BackendError, type BackendKind, type ComfyOptions, type Keys } from "@gesso/comfy";
import type { Row } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import type { Vault } from "./vault.ts";

/** How to reach a backend. Its keys are decrypted here, for its client alone. */
export function clientOptions(
  { name, url, kind, user, certificate, keys }: Omit<Row.Backend, "catalog" | "survey">,
  vault: Vault,
): ComfyOptions {
  const opened = keys === null ? "{}" : vault.open(keys, url);
  if (opened === undefined)
    throw new BackendError(
      "refused",
      `The keys of backend "${name}" were encrypted with another secret. Restore it, or enter the keys again.`,
    );
  return {
    url,
    kind: kind as BackendKind,
    user: user ?? undefined,
    certificate: certificate ?? undefined,
    keys: fromDocument<Keys>(opened),
  };
}
