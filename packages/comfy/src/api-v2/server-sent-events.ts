import type { Readable } from "node:stream";

/** The events of a stream. It ends early at one that is longer than `maxLength`. */
export async function* serverSentEvents(
  stream: Readable,
  maxLength: number,
): AsyncGenerator<{ name: string; data: string }> {
  let event = { name: "", data: "" };
  let open = "";
  for await (const chunk of stream.setEncoding("utf8")) {
    const [first = "", ...others] = String(chunk).split("\n");
    const lines = [open + first, ...others];
    open = lines.pop() ?? "";
    for (const line of lines.map((text) => text.trimEnd())) {
      if (line.startsWith("event:")) event.name = line.slice("event:".length).trim();
      else if (line.startsWith("data:")) event.data += `${line.slice("data:".length)}\n`;
      else if (line === "") {
        if (event.data) yield event;
        event = { name: "", data: "" };
      }
    }
    if (open.length + event.data.length > maxLength) return;
  }
}
