import type { Size } from "../check-size.ts";
import type { About } from "./about.ts";

/** Names Gesso's properties in XMP. */
export const NAMESPACE = "urn:gesso:asset:1#";

/** The properties that are text, in the order in which they are written. */
export const FIELDS = ["name", "type", "run", "template", "revision", "output", "seed", "prompt"] as const;

/** In characters. Even when every one is escaped, the packet then fits the 64 KB that a JPEG has for it. */
const LONGEST = { prompt: 8000, other: 500 };

/** The XMP packet of a file. */
export function writeXmp(about: About, { width, height }: Size): string {
  const texts = FIELDS.flatMap((field) => {
    const text = about[field];
    return text === undefined ? [] : [[field, escapeXml(shorten(text, LONGEST[field === "prompt" ? field : "other"]))]];
  });
  const properties = [...texts, ["width", width], ["height", height]].map(([key, value]) => ` gesso:${key}="${value}"`);
  return (
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
    `<rdf:Description rdf:about="" xmlns:gesso="${NAMESPACE}"${properties.join("")}/></rdf:RDF></x:xmpmeta>`
  );
}

function shorten(text: string, longest: number): string {
  const characters = [...text];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : text;
}

/** XML cannot hold most control characters even when they are escaped, so those are replaced. */
function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
