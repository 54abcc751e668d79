import type { Finding } from "@gesso/graph-core";
import type { Revision } from "@gesso/templates";
import { LRUCache } from "lru-cache";
import type { Db } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";

/** A revision with its name. It is shared between requests, so it must not be changed. */
export type StoredRevision = Readonly<Revision & { id: string }>;

/** Reads revisions. They never change, so the cache is never wrong. */
export interface RevisionStore {
  get(id: string): Promise<StoredRevision>;
}

const CACHED_CHARACTERS = 32 * 2 ** 20;

/** Makes a store that keeps the revisions most recently used in memory. */
export function createRevisionStore(db: Db): RevisionStore {
  const cache = new LRUCache<string, StoredRevision>({ maxSize: CACHED_CHARACTERS });
  return {
    async get(id) {
      const cached = cache.get(id);
      if (cached) return cached;
      const { document } = await db.revision.findUniqueOrThrow({ where: { id }, select: { document: true } });
      const revision = { ...fromDocument<Revision>(document), id };
      cache.set(id, revision, { size: document.length });
      return revision;
    },
  };
}

/** What was said of a revision when it was committed. */
export async function readFindings(db: Db, id: string): Promise<Finding[]> {
  return fromDocument((await db.revision.findUniqueOrThrow({ where: { id }, select: { findings: true } })).findings);
}
