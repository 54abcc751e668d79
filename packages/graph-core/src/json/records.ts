/** Looks up a key from a user's file, so that `constructor` finds nothing. */
export function getOwn<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Stores under a key from a user's file, so that `__proto__` is a key like any other. */
export function setOwn<T>(record: Record<string, T>, key: string, value: NoInfer<T>): void {
  if (key !== "__proto__") record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A record with the same keys and changed values. */
export function mapValues<T, U>(record: Readonly<Record<string, T>>, change: (value: T, key: string) => U) {
  const changed: Record<string, U> = {};
  for (const [key, value] of Object.entries(record)) setOwn(changed, key, change(value, key));
  return changed;
}

/** A copy without some keys. */
export function omit<T>(record: Readonly<Record<string, T>>, keys: readonly string[]): Record<string, T> {
  const kept: Record<string, T> = {};
  for (const key of Object.keys(record)) if (!keys.includes(key)) setOwn(kept, key, record[key] as T);
  return kept;
}

/** A copy without the properties that are undefined, so that absent fields are really absent. */
export function compact<T extends object>(value: T): T {
  const kept: Partial<T> = {};
  for (const key in value) if (value[key] !== undefined) kept[key] = value[key];
  return kept as T;
}

/** The record, unless it is empty. */
export function unlessEmpty<T extends object>(record: T): T | undefined {
  return Object.keys(record).length > 0 ? record : undefined;
}

/** Adds to the list under a key. */
export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
