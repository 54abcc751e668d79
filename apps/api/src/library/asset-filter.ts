import { stringifyJson } from "@gesso/graph-core";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { visibleRuns } from "../runs/run-access.ts";
import { searchTerms } from "../runs/search-words.ts";
import type { Row } from "../storage/database.ts";
import { spanOf, spanSchema } from "../time-span.ts";
import { type AssetRow, isPartOfSheet, readTraits } from "./asset.ts";
import { foldTag } from "./tag.ts";

/** How many words of a search the database is asked for. It takes only so many values, and one character may fold to four words. */
const MOST_ASKED = 20;

const text = z.string().max(500).optional();
const side = z.number().int().positive().max(1_000_000).optional();

/** Which assets to find. Each filter that is given must hold. */
export const assetFilterSchema = z.object({
  text: z.string().max(200).optional().describe("Words or quoted phrases, in its run's inputs or in its tags."),
  tag: text.transform((tag) => (tag ? foldTag(tag) : undefined)),
  template: text,
  preset: text,
  model: text.transform((model) => model?.replaceAll("\\", "/")),
  type: text,
  width: side,
  height: side,
  format: text.describe("The start of a media type, as `image/png` or `video/`."),
  caller: text.describe("The id of a person or a token."),
  starred: z.boolean().optional(),
  rejected: z.boolean().optional(),
  placeholder: z.boolean().optional(),
  ...spanSchema.shape,
});

/** Which assets to find. */
export type AssetFilter = z.infer<typeof assetFilterSchema>;

/** The runs whose assets are in a caller's library. */
export function shelvedRuns(caller: Caller): Row.Prisma.RunWhereInput {
  // Asked for by what they are not, or SQLite would read every run through the index of statuses, and then sort them.
  return { ...visibleRuns(caller), freedAt: null, status: { notIn: ["queued", "running", "failed", "canceled"] } };
}

/** What the database is asked of an asset and of its run. */
export interface Narrowed {
  run: Row.Prisma.RunWhereInput;
  output: Row.Prisma.OutputWhereInput;
}

/** A filter as the database can apply it. That lets through too much, and `matches` has the last word. */
export function narrow(caller: Caller, filter: AssetFilter): Narrowed {
  const { tag, preset, model, type, format, starred, rejected } = filter;
  const worded = searchTerms(filter.text ?? "")
    .slice(0, MOST_ASKED)
    .map((term) => ({
      OR: [{ words: roughly(term) }, { id: term }, { outputs: { some: { tags: { some: { tag: roughly(term) } } } } }],
    }));
  return {
    run: {
      AND: [shelvedRuns(caller), ...worded],
      templateId: filter.template,
      callerId: filter.caller,
      placeholder: filter.placeholder,
      createdAt: spanOf(filter),
      ...(rejected !== undefined && { status: rejected ? "rejected" : "succeeded" }),
      ...(preset && { given: roughly(`"preset":${stringifyJson(preset)}`) }),
      ...(model && { ticket: roughly(stringifyJson(model)) }),
      ...(type && { report: roughly(`"type":${stringifyJson(type)}`) }),
    },
    output: {
      role: "asset",
      width: filter.width,
      height: filter.height,
      ...(format && { contentType: roughly(format) }),
      ...(starred !== undefined && { starredBy: starred ? { not: null } : null }),
      ...(tag !== undefined && { tags: { some: { tag } } }),
    },
  };
}

/** Whether a row that `narrow` let through is truly wanted. */
export function matches(row: AssetRow, { text = "", preset, model, type, format }: AssetFilter): boolean {
  const traits = readTraits(row.run);
  const texts = [row.run.words, ...row.tags.map(({ tag }) => tag)].map(withOneSigma);
  const has = (term: string) => term === row.runId || texts.some((each) => each.includes(withOneSigma(term)));
  return (
    !isPartOfSheet(row) &&
    (!preset || traits.preset === preset) &&
    (!model || traits.models.includes(model)) &&
    (!type || traits.type === type) &&
    (!format || row.contentType.startsWith(format)) &&
    searchTerms(text).every(has)
  );
}

/** Σ folds to ς at the end of a word, which the end of a search need not be. */
function withOneSigma(text: string): string {
  return text.replaceAll("ς", "σ");
}

/** LIKE reads %, _ and, on PostgreSQL, \ as signs of its own. A sigma may be either. */
function roughly(part: string): { contains: string } {
  return { contains: part.replace(/[%\\σς]/g, "_") };
}
