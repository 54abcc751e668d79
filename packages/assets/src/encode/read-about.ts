import type { Size } from "../check-size.ts";
import { readHeader } from "../read/read-header.ts";
import type { About } from "./about.ts";
import { FIELDS, NAMESPACE } from "./write-xmp.ts";

/** What Gesso wrote into a picture's file, or nothing if it was stripped or made elsewhere. */
export async function readAbout(bytes: Uint8Array): Promise<(About & Size) | undefined> {
  const xmp = (await readHeader(bytes)).xmp?.toString();
  if (!xmp?.includes(`xmlns:gesso="${NAMESPACE}"`)) return undefined;
  // In order, so that no value is searched for a name.
  const values = new Map([...xmp.matchAll(/ gesso:(\w+)="([^"]*)"/g)].map(([, key, value]) => [key, value]));
  const read = (key: string) =>
    values.get(key)?.replace(/&#(\d{1,2});/g, (_, code) => String.fromCharCode(Number(code)));
  const texts: Partial<About> = {};
  for (const field of FIELDS) {
    const text = read(field);
    if (text !== undefined) texts[field] = text;
  }
  const blank = { name: "", run: "", template: "", revision: "", output: "" };
  return { ...blank, ...texts, width: Number(read("width")), height: Number(read("height")) };
}
