import { randomUUID } from "node:crypto";
import type { LocalFile } from "../backend.ts";
import type { Body } from "./call.ts";
import { unreadableInput } from "./failures.ts";

/** A multipart form with some plain fields and then one file, whose bytes are streamed. */
export function fileForm(field: string, file: LocalFile, fields: Record<string, string> = {}): Body {
  const boundary = `gesso-${randomUUID()}`;
  const part = (name: string) => `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
  const head = Buffer.from(
    Object.entries(fields)
      .map(([name, value]) => `${part(name)}\r\n\r\n${value}\r\n`)
      .concat(`${part(field)}; filename="${safeName(file.name)}"\r\nContent-Type: application/octet-stream\r\n\r\n`)
      .join(""),
  );
  const tail = Buffer.from(`\r\n--${boundary}--\r\n`);
  async function* chunks() {
    let left = file.size;
    const source = await file.open();
    try {
      // An error that comes before the loop below must wait there, not crash the process.
      source.on("error", () => {});
      yield head;
      for await (const chunk of source) {
        left -= Buffer.byteLength(chunk);
        if (left < 0) break;
        yield chunk;
      }
    } finally {
      source.destroy();
    }
    // The length was promised, so a file of another size would hang the call or be stored cut.
    if (left !== 0) throw unreadableInput();
    yield tail;
  }
  const length = head.length + file.size + tail.length;
  return { type: `multipart/form-data; boundary=${boundary}`, content: { length, chunks } };
}

/** The name as one plain path segment that Windows can store and `/view` will serve. */
export function safeName(name: string): string {
  const plain = name.replace(/[^\p{L}\p{M}\p{N} ()._-]/gu, "_").replace(/\.{2,}/g, ".");
  return (
    [...plain]
      .slice(-200)
      .join("")
      .replace(/^[. ]+|[. ]+$/g, "") || "input"
  );
}
