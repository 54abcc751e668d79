import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { ASSETS } from "../runs/view-output.ts";
import { readTraits, TRAITS } from "./asset.ts";
import { shelvedRuns } from "./asset-filter.ts";

const RECENT_RUNS = 500;
const MOST_TAGS = 500;

/** The team's tags, the most used first. */
export async function listTags({ db }: Deps, caller: Caller): Promise<string[]> {
  const groups = await db.outputTag.groupBy({
    by: ["tag"],
    where: { output: { run: shelvedRuns(caller) } },
    orderBy: [{ _count: { tag: "desc" } }, { tag: "asc" }],
    take: MOST_TAGS,
  });
  return groups.map(({ tag }) => tag);
}

/** What the library's filters offer: the values that the latest runs have, of one template or of all. */
export async function listFacets({ db }: Deps, caller: Caller, templateId: string | undefined) {
  const runs = await db.run.findMany({
    where: { ...shelvedRuns(caller), templateId },
    orderBy: { id: "desc" },
    take: RECENT_RUNS,
    select: { ...TRAITS, outputs: { where: ASSETS.where, select: { width: true, height: true, contentType: true } } },
  });
  const files = runs.flatMap(({ outputs }) => outputs);
  const traits = runs.map(readTraits);
  return {
    presets: distinct(traits.map(({ preset }) => preset)),
    models: distinct(traits.flatMap(({ models }) => models)),
    types: distinct(traits.map(({ type }) => type)),
    sizes: distinct(files.map(({ width, height }) => (width === null ? null : `${width}x${height}`))),
    formats: distinct(files.map(({ contentType }) => contentType.replace(/;.*/, ""))),
  };
}

function distinct(values: (string | null)[]): string[] {
  const present = [...new Set(values)].filter((value) => value !== null);
  return present.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}
