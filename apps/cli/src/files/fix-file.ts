import { stat } from "node:fs/promises";
import type { Json, Limits } from "@gesso/graph-core";
import { rewriteWithout, stringifyJson } from "@gesso/graph-core";
import { CliError } from "../cli-error.ts";
import { writeWhole } from "./write-whole.ts";

/** A file as it was read, what it should hold now, and the keys that must be nowhere in it. */
interface Change {
  path: string;
  bytes: Uint8Array;
  document: Json;
  values: string[];
}

/** Writes a changed file over the old one, or to `out`, and returns where. Media and stdin are never rewritten. */
export async function saveFixed(
  { path, bytes, ...change }: Change,
  out: string | undefined,
  limits: Limits,
): Promise<string> {
  const rewritten = rewriteWithout(bytes, change, limits);
  const input = path === "-" ? undefined : await stat(path);
  const target = out === undefined ? input : await stat(out).catch(() => undefined);
  const isInPlace = out === undefined || (target && target.dev === input?.dev && target.ino === input.ino);
  if (isInPlace && !(rewritten && input?.isFile())) {
    const what = input?.isFile() ? "Only JSON files are rewritten" : "Piped input cannot be rewritten";
    throw new CliError(
      "not_rewritable",
      `${what}, so nothing was changed. Add --out fixed.json to save the result there.`,
    );
  }
  if (!rewritten && out !== undefined && /\.(?!json$)\w+$/i.test(out))
    throw new CliError(
      "bad_option",
      `The result is JSON, so nothing was written to ${out}. Give --out a name that ends in .json.`,
    );
  const content = rewritten ?? `${stringifyJson(change.document, { indent: 2 })}\n`;
  await writeWhole(out ?? path, content);
  return out ?? path;
}
