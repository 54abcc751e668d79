import { stripVTControlCharacters } from "node:util";
import { asObject, asText } from "../replies/fields.ts";
import { optionalJson } from "../transport/ask-optional.ts";
import type { HttpClient } from "../transport/http-client.ts";
import type { LogLine } from "./inspection.ts";

/** A backend's console as plain lines. The server keeps writes, of which a line may be several, or a part. */
export async function readLog(http: HttpClient): Promise<LogLine[] | null> {
  const { entries } = asObject(await optionalJson(http, "/internal/logs/raw"));
  if (!Array.isArray(entries)) return null;
  const lines: LogLine[] = [];
  let open = { at: "", text: "" };
  for (const { t, m } of entries.map(asObject)) {
    for (const [index, piece] of (asText(m) ?? "").split("\n").entries()) {
      if (index > 0) {
        lines.push(open);
        open = { at: "", text: "" };
      }
      if (piece) open = { at: asText(t) ?? "", text: open.text + piece };
    }
  }
  return [...lines, open].map(({ at, text }) => ({ at, text: http.scrub(plain(text)) })).filter(({ text }) => text);
}

// A progress bar redraws its line after a carriage return.
function plain(text: string): string {
  const line = stripVTControlCharacters(text).trimEnd();
  return line.slice(line.lastIndexOf("\r") + 1).replace(/(?!\t)\p{Cc}/gu, "");
}
