const PAGE_SIZE = 200;

/** Reads a list from the server, page by page, up to a count. */
export async function readPages<Item>(
  count: number,
  read: (page: { cursor: string | null; limit: number }) => Promise<{ items: Item[]; nextCursor: string | null }>,
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | null = null;
  do {
    const page = await read({ cursor, limit: Math.min(PAGE_SIZE, count - items.length) });
    items.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor && items.length < count);
  return items;
}
