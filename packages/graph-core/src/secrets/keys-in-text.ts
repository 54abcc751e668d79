import { knownKeys, type Sighting } from "./key-shapes.ts";
import { type KeyName, keyName, looksLikeKey } from "./looks-like-key.ts";

/** `api_key: "..."`, `?token=...` or `Authorization: Bearer ...`, as in a note, an address or a field of headers. */
const ASSIGNMENT =
  /(key|token|secret|password|authorization|密钥)\\?["']?[ \t]*([:=：]|is\b)[ \t]*\\?["']?(?:(?:Bearer|Basic|Token|Key) +)?([^\s"'`\\,;&)}]{8,4096})/gi;
const BEARER = /\bBearer +([\w+/=.~-]{16,4096})/g;
const SIGN_IN = /:\/\/[^\s/:@"\\]{1,100}:([^\s/@"\\]{8,200})@/g;
/** Outside an address, a password may go on past these. */
const PASSWORD_TAIL = /^[&;,)}][^\s"'`\\]*[^\s"'`\\.,;)}]/;

/** The length of the shortest password that counts. */
export const SHORTEST_SECRET = 8;

/** Most texts are short names or plain words, and this spares them the patterns. */
const MAY_HOLD = /[\w+/=.~-]{16}|key|token|secret|password|authorization|密钥|@/i;

/** The keys in some text. With `named`, the text is the value of something named as a credential, and may be one itself. */
export function keysInText(text: string, named?: KeyName): Sighting[] {
  if (text.length < SHORTEST_SECRET) return [];
  if (!named && !MAY_HOLD.test(text)) return [];
  const found = knownKeys(text);
  const add = (value: string | undefined, name: KeyName | undefined) => {
    if (!value || !name || !looksLikeKey(value, name) || knownKeys(value).length > 0) return;
    found.push({ value, kind: name === "key" ? "an API key" : "a password" });
  };
  const items = named === "key" ? text.split(/[\n,;]/) : named ? [text] : [];
  for (const item of items) add(item.trim().replace(/^(Bearer|Basic|Token|Key) +|^["']|["']$/gi, ""), named);
  for (const match of text.search(ASSIGNMENT) < 0 ? [] : text.matchAll(ASSIGNMENT)) {
    const { 0: whole, 1: word = "", 2: sign = "", 3: value = "", index } = match;
    const [, inAddress, lead = ""] = /([?&])?([\w-]*)$/.exec(text.slice(Math.max(0, index - 30), index)) ?? [];
    const name = keyName(lead + word);
    // Any word can be a password, so "the password is" in a prompt is not enough to go by.
    if (name === "password" && sign.toLowerCase() === "is") continue;
    const end = index + whole.length;
    const tail = name === "password" && !inAddress ? PASSWORD_TAIL.exec(text.slice(end, end + 200))?.[0] : undefined;
    add(tail ? value + tail : value.replace(/\.$/, ""), name);
  }
  if (text.includes("Bearer")) for (const [, value] of text.matchAll(BEARER)) add(value, "key");
  if (text.includes("@")) for (const [, value] of text.matchAll(SIGN_IN)) add(value, "password");
  return found.length > 1 ? [...new Map(found.map((sighting) => [sighting.value, sighting])).values()] : found;
}
