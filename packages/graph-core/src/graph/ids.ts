import { hash53 } from "../hash.ts";

/** A record's entries in an order that does not depend on how it was stored: 2 before 10. */
export function byId<T>(record: Readonly<Record<string, T>>): [string, T][] {
  return Object.entries(record).sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
}

/** A UUID that depends on the text alone. ComfyUI wants one for each subgraph and each of its sockets. */
export function derivedUuid(text: string): string {
  const hex = [0, 1, 2].map((part) => hash53(`${part}${text}`).toString(16).padStart(14, "0").slice(-12)).join("");
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(12, 15)}-8${hex.slice(15, 18)}-${hex.slice(18, 30)}`;
}

/** A function that keeps names apart as ComfyUI does: `seed`, `seed_1`, `seed_2`. */
export function uniqueNames(taken: Iterable<string> = [], separator = "_"): (name: string) => string {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (used.has(unique)) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
      unique = `${name}${separator}${counts.get(name)}`;
    }
    used.add(unique);
    return unique;
  };
}
