import { readFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import type { BackendSetup } from "@gesso/api";
import { CliError } from "../../cli-error.ts";
import { printNote } from "../../print.ts";

/** The options that `add` and `set` share. */
export interface SetupOptions {
  kind?: BackendSetup["kind"];
  slots?: number;
  price?: number;
  user?: string;
  certificate?: string;
  apiKeyFrom?: string;
  headersFrom?: string;
  partnerKeyFrom?: string;
  unset?: string[];
}

/** A backend's settings as the server takes them, with its keys read from where the options say. */
export async function readSetup(options: SetupOptions) {
  const { kind, slots, certificate, apiKeyFrom, headersFrom, partnerKeyFrom, unset = [] } = options;
  if ([apiKeyFrom, headersFrom, partnerKeyFrom].filter((source) => source === "-").length > 1)
    throw new CliError("bad_usage", "Only one key can come from stdin. Take the others from env:NAME or a file.");
  function orUnset<Value>(name: string, value: Value | undefined): Value | null | undefined {
    if (!unset.includes(name)) return value;
    if (value === undefined) return null;
    throw new CliError("bad_usage", `The ${name} is both given and unset. Choose one.`);
  }
  return {
    kind,
    slots,
    pricePerHour: orUnset("price", options.price),
    user: orUnset("user", options.user),
    certificate: orUnset("certificate", certificate && (await readFile(certificate, "utf8"))),
    keys: {
      apiKey: orUnset("api-key", await readKey("--api-key-from", apiKeyFrom)),
      headers: orUnset("headers", await readKey("--headers-from", headersFrom)),
      partnerKey: orUnset("partner-key", await readKey("--partner-key-from", partnerKeyFrom)),
    },
  };
}

/** No message repeats the source, which may be the key itself, given by mistake. */
async function readKey(option: string, source: string | undefined): Promise<string | undefined> {
  if (source === undefined) return undefined;
  if (source === "-" && process.stdin.isTTY) printNote("Paste it, then press Enter and Ctrl+D.");
  const key =
    source === "-"
      ? await text(process.stdin)
      : source.startsWith("env:")
        ? process.env[source.slice(4)]
        : await readFile(source, "utf8").catch(() => undefined);
  if (key?.trim()) return key.trim();
  throw new CliError(
    "no_key",
    `${option} found nothing to read. Give env:NAME of a variable that is set, a file's path, or - for stdin, and never the key itself.`,
  );
}
