import { existsSync } from "node:fs";
import { EXIT } from "../cli-error.ts";
import { printNote } from "../print.ts";
import { diffVersions, unknownNodesNote } from "./diff-versions.ts";
import type { FileOptions } from "./load-catalog.ts";
import { loadCatalog } from "./load-catalog.ts";
import { openVersion } from "./open-version.ts";
import type { DiffFormat } from "./print-diff.ts";
import { printDiff } from "./print-diff.ts";

interface DiffOptions extends FileOptions {
  format: DiffFormat;
  layout?: boolean;
  data?: string;
}

/** `gesso diff` */
export async function diff(before: string, after: string, given: DiffOptions): Promise<void> {
  const options = { ...given, format: given.json ? "json" : given.format } as const;
  if (isAddress(before) && isAddress(after) && `${before}${after}`.includes("@"))
    return (await import("../server/diff.ts")).diffRevisions(before, after, options);

  const catalog = await loadCatalog(options.catalog);
  const versions = [await openVersion(before, catalog), await openVersion(after, catalog)] as const;
  const result = await diffVersions(...versions, catalog);
  printDiff(result, { ...options, before, after });
  const [lone, ...templates] = versions.filter(({ format }) => format === "template");
  const notes = [
    lone && templates.length === 0 && `Only ${lone.name} is a template file, so only the graphs were compared.`,
    result.changes.length > 0 && unknownNodesNote([...versions]),
  ];
  for (const note of notes) if (note && options.format !== "json") printNote(note);
  process.exitCode = result.changes.length > 0 ? EXIT.finding : EXIT.fine;
}

/** `logo@2x.png` is a file, whether or not it is there. */
function isAddress(argument: string): boolean {
  const isFileName = /\.(json|png|webp|jpe?g|avif|svg|mp4|webm|mkv|mov|flac|mp3|ogg|opus|txt|md)$/i.test(argument);
  return /^[a-z0-9][\w-]*(@\S+)?$/.test(argument) && !isFileName && !existsSync(argument);
}
