import { isJsonObject, type Json } from "@gesso/graph-core";
import type { Keys } from "../options.ts";

/** Takes a backend's keys out of a text. */
export type Scrub = (text: string) => string;

// Anything shorter guards nothing, and would be found in ordinary words.
const MIN_KEY_LENGTH = 4;

/** Makes the scrubber for some keys. It also knows them inside a URL or a JSON string. */
export function scrubberOf({ apiKey, partnerKey, headers = {} }: Keys): Scrub {
  const forms = [apiKey ?? "", partnerKey ?? "", ...Object.entries(headers).flatMap(secretsOf)]
    .map((secret) => secret.trim())
    .filter((secret) => secret.length >= MIN_KEY_LENGTH)
    .flatMap((secret) => [
      secret,
      JSON.stringify(secret).slice(1, -1),
      encodeURIComponent(Buffer.from(secret).toString()),
    ])
    .sort((a, b) => b.length - a.length);
  if (forms.length === 0) return (text) => text;
  const pattern = new RegExp(forms.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|"), "g");
  return (text) => text.replace(pattern, "[hidden]");
}

/** Scrubs every string in a value, and leaves its shape alone. */
export function scrubJson(value: Json, scrub: Scrub): Json {
  if (typeof value === "string") return scrub(value);
  if (Array.isArray(value)) return value.map((item) => scrubJson(item, scrub));
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, scrubJson(item, scrub)]));
}

function secretsOf([name, value]: [string, string]): string[] {
  if (/^cookie$/i.test(name)) return [value, ...value.split(";").map((pair) => pair.slice(pair.indexOf("=") + 1))];
  const [, scheme, token] = /^\s*(\S+)\s+(.+)$/.exec(value) ?? [];
  if (!token || !(/authorization$/i.test(name) || /^bearer$/i.test(scheme ?? ""))) return [value];
  const login = /^basic$/i.test(scheme ?? "") ? Buffer.from(token, "base64").toString() : "";
  return [value, token, login.slice(login.indexOf(":") + 1)];
}
