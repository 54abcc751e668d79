import { existsSync } from "node:fs";
import { isJsonObject } from "@gesso/graph-core";
import { EXIT } from "../cli-error.ts";
import { printNote } from "../print.ts";
import { diffVersions, unknownNodesNote } from "./diff-versions.ts";
import type { FileOptions } from "./load-catalog.ts";
import { loadCatalog } from "./load-catalog.ts";
import { openVersion, readVersion, type Version } from "./open-version.ts";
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
  const isRevision = (name: string) => name.includes("@") && isAddress(name);
  const open = async (name: string) =>
    isRevision(name)
      ? readVersion(name, await (await import("../server/diff.ts")).readRevision(name, options), catalog)
      : openVersion(name, catalog);
  const versions = [await open(before), await open(after)] as const;
  const result = await diffVersions(unstamped(versions[0]), unstamped(versions[1]), catalog);
  printDiff(result, { ...options, before: heading(before, "before"), after: heading(after, "after") });
  const [lone, ...templates] = versions.filter(({ format }) => format === "template");
  const notes = [
    lone &&
      templates.length === 0 &&
      !isRevision(lone.name) &&
      `Only ${lone.name} is a template file, so only the graphs were compared.`,
    result.changes.length > 0 && unknownNodesNote([...versions]),
  ];
  for (const note of notes) if (note && options.format !== "json") printNote(note);
  process.exitCode = result.changes.length > 0 ? EXIT.finding : EXIT.fine;
}

/** The stamp of a pull says where a file came from, and is no difference. */
function unstamped(version: Version): Version {
  const { carried: { extra: saved, ...others } = {}, ...bare } = version.source.graph;
  if (!isJsonObject(saved) || saved.gesso === undefined) return version;
  const { gesso, ...extra } = saved;
  const carried = Object.keys(extra).length > 0 ? { ...others, extra } : others;
  const graph = Object.keys(carried).length > 0 ? { ...bare, carried } : bare;
  const { template } = version.source;
  return { ...version, source: { ...version.source, graph, ...(template && { template: { ...template, graph } }) } };
}

/** The shell's `<(...)` gives a path that means nothing to a reader. */
function heading(path: string, side: string): string {
  return /^\/(dev|proc\/self)\/fd\/\d+$/.test(path) ? side : path;
}

/** `logo@2x.png` is a file, whether or not it is there. */
function isAddress(argument: string): boolean {
  const isFileName = /\.(json|png|webp|jpe?g|avif|svg|mp4|webm|mkv|mov|flac|mp3|ogg|opus|txt|md)$/i.test(argument);
  return /^[a-z0-9][\w-]*(@\S+)?$/.test(argument) && !isFileName && !existsSync(argument);
}
