import { writeFile } from "node:fs/promises";
import type { Catalog } from "@gesso/graph-core";
import { catalogFacts, writeCatalog } from "@gesso/graph-core";
import { CliError } from "../cli-error.ts";
import { printJson, printNote } from "../print.ts";
import type { FileOptions } from "./load-catalog.ts";
import { loadCatalog } from "./load-catalog.ts";

interface CatalogOptions extends FileOptions {
  out?: string;
  pack?: string[];
  facts?: boolean;
}

/** `gesso catalog` */
export async function catalog(options: CatalogOptions): Promise<void> {
  const whole = await loadCatalog(options.catalog);
  const chosen = options.pack ? onlyPacks(whole, options.pack) : whole;
  const text = writeCatalog(options.facts ? catalogFacts(chosen) : chosen);
  if (options.out === undefined) {
    process.stdout.write(text);
    return;
  }
  await writeFile(options.out, text);
  const classes = Object.keys(chosen.classes).length;
  if (options.json) printJson({ file: options.out, classes, packs: packsOf(chosen) });
  else printNote(`Saved ${classes} node classes in ${options.out}.`);
}

function packsOf({ classes }: Catalog): string[] {
  return [...new Set(Object.values(classes).flatMap(({ pack }) => pack ?? []))].sort();
}

function onlyPacks(whole: Catalog, wanted: string[]): Catalog {
  const packs = packsOf(whole);
  const unknown = wanted.find((pack) => !packs.includes(pack));
  if (unknown !== undefined) {
    const next = packs.length > 0 ? `Choose from ${packs.join(", ")}.` : "It has no packs: leave out --pack.";
    throw new CliError("unknown_pack", `The catalog has no pack named "${unknown}". ${next}`);
  }
  const kept = Object.entries(whole.classes).filter(([, { pack }]) => pack === undefined || wanted.includes(pack));
  return { ...whole, classes: Object.fromEntries(kept) };
}
