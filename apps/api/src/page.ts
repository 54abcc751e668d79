import { z } from "zod";

/** How any list is paged. */
export const pageSchema = z.object({
  cursor: z.string().max(200).nullish().describe("`nextCursor` of the page before."),
  limit: z.coerce.number<number>().int().min(1).max(200).default(50),
});

/** One page of a list. */
export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

/** Cuts a page from rows that were fetched with `take: limit + 1`. */
export function toPage<Row>(rows: Row[], limit: number, cursorOf: (row: Row) => string): Page<Row> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, nextCursor: rows.length > limit && last ? cursorOf(last) : null };
}
