import { keysInText } from "./keys-in-text.ts";
import { keyName } from "./looks-like-key.ts";

/** A text that is fit for a message or a log, with `…` for each key in it. `field` is the name that it was found under. */
export function hideKeys(text: string, field?: string): string {
  const keys = keysInText(text, field === undefined ? undefined : keyName(field));
  return keys.reduce((shown, { value }) => shown.replaceAll(value, "…"), text);
}
