type Key = "theme" | "backend" | "welcomed" | "minimap" | "next" | "recentNodes" | `merge.${string}`;

/** Keeps a preference in this browser, or forgets it. Where storage is blocked, nothing is kept. */
export function remember(key: Key, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(`gesso.${key}`);
    else localStorage.setItem(`gesso.${key}`, value);
  } catch {}
}

/** A preference that was kept. */
export function recall(key: Key): string | undefined {
  try {
    return localStorage.getItem(`gesso.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}
