import { stringifyJson } from "@gesso/graph-core";
import { CliError } from "../../cli-error.ts";

/** The server reads the table and says which files it names. It must not get to name others on this machine. */
export function refuseUnaskedFiles(
  { csvBase64, ...rest }: { csvBase64?: string | null },
  { wantedFiles }: { wantedFiles: { name: string }[] },
): void {
  const table = Buffer.from(csvBase64 ?? "", "base64");
  const readings = ["latin1", "utf-16le", "utf-16be"].map((encoding) => new TextDecoder(encoding).decode(table));
  const sent = [stringifyJson(rest), ...readings].map(skeleton);
  const unasked = wantedFiles.find(({ name }) => !sent.some((text) => text.includes(skeleton(name))));
  if (unasked)
    throw new CliError("bad_reply", `The server asked for ${unasked.name}, which you did not name. Nothing was sent.`);
}

/** What is left of a path in any quoting and any encoding. */
function skeleton(text: string): string {
  return text
    .replaceAll('\\"', "")
    .replace(/\\+/g, "/")
    .replace(/[^\w./~-]/g, "");
}
