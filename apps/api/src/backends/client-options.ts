import { BackendError, type BackendKind, type ComfyOptions } from "@gesso/comfy";
import type { Row } from "../storage/database.ts";
import { openKeys } from "./setup/keys.ts";
import type { Vault } from "./vault.ts";

/** How to reach a backend. Its keys are decrypted here, for its client alone. */
export function clientOptions(
  {
    name,
    url,
    kind,
    user,
    certificate,
    keys,
  }: Pick<Row.Backend, "name" | "url" | "kind" | "user" | "certificate" | "keys">,
  vault: Vault,
): ComfyOptions {
  const opened = openKeys(vault, { url, keys });
  if (opened === undefined)
    throw new BackendError(
      "refused",
      `The keys of backend "${name}" were encrypted with another secret. Restore GESSO_SECRET_KEY or backends.key, or enter the keys again.`,
    );
  return {
    url,
    kind: kind as BackendKind,
    user: user ?? undefined,
    certificate: certificate ?? undefined,
    keys: opened,
  };
}
