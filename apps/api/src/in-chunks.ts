// A query may hold 999 values on SQLite, and Prisma cannot split every kind.
const SIZE = 400;

/** A list in parts that are short enough for one query's `in`. */
export function inChunks<Item>(items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / SIZE) }, (_, at) => items.slice(at * SIZE, (at + 1) * SIZE));
}
