// A query may hold 999 values on SQLite, and Prisma cannot split every kind.
const SIZE = 400;

/** A list in parts, by default short enough for one query's `in`. */
export function inChunks<Item>(items: Item[], size = SIZE): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
