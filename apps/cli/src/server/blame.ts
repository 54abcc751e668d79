import { type Json, stringifyJson } from "@gesso/graph-core";
import { parseAddress } from "@gesso/templates";
import { CliError } from "../cli-error.ts";
import { formatTable, print, printJson, printNote, shorten } from "../print.ts";
import { connect, type ServerOptions } from "./connect.ts";
import { localTime } from "./local-time.ts";
import { subjectOf } from "./subject-of.ts";

/** `gesso blame`. `what` is an input's or a parameter's name, a node's id or title, or `NODE.INPUT`. */
export async function blame(address: string, what: string | undefined, options: ServerOptions): Promise<void> {
  const result = await (await connect(options)).api.history.blame.query(parseAddress(address));
  if (!result.hasInputs) printNote("This revision has unresolved nodes, so only its parameters are listed.");
  const wanted = what?.toLowerCase();
  const lines = result.lines.flatMap((line) => {
    const { owner, field, title, revision } = line;
    const owners = [owner, title.replace(/ \(#[^#]*\)$/, "")];
    const names = [field, ...owners, ...owners.map((name) => `${name}.${field}`)];
    const entry = result.revisions[revision];
    if (!entry || (wanted && !names.some((name) => name.toLowerCase() === wanted))) return [];
    return { ...line, author: entry.author, time: entry.time, message: entry.message };
  });
  if (what && lines.length === 0)
    throw new CliError(
      "not_found",
      `${address} has no input, node or parameter "${what}". Leave it out to list them all.`,
    );
  if (options.json) return printJson(lines);

  const rows = lines.map(({ part, title, field, value, wiredTo, was, revision, author, time, message }) => [
    `${part === "param" ? `Parameter ${title}` : shorten(title, 40)} · ${field}`,
    wiredTo
      ? shorten(`${part === "param" ? "→" : "←"} ${wiredTo}`, 36)
      : `${brief(value)}${was === undefined ? "" : ` (was ${brief(was, 16)})`}`,
    revision.slice(0, 7),
    localTime(time),
    author,
    shorten(subjectOf(message), 72),
  ]);
  print(formatTable(rows));
}

function brief(value: Json, length = 28): string {
  return shorten(stringifyJson(value), length);
}
