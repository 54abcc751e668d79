import type { Template } from "@gesso/templates";
import { createStore, del, promisifyRequest, values } from "idb-keyval";

/** A state of a draft that the server is known to have had. */
export interface Synced {
  template: Template;
  /** The revision that it builds on. */
  base: string | null;
  stamp: string | null;
  /** The save since that has had no reply. Until it is known whether that was written, nothing can be merged. */
  unanswered?: { stamp: string; template: Template };
}

/** One tab's edits that the server may not have. */
export interface Unsent {
  writer: string;
  user: string;
  id: string;
  branch: string;
  template: Template;
  synced: Synced;
  updatedAt: string;
}

/** Where a browser keeps unsent edits. Nothing here rejects: the server is the other copy. */
export interface UnsentStore {
  list(user: string): Promise<Unsent[]>;
  /** Whether it was kept. */
  keep(unsent: Unsent): Promise<boolean>;
  drop(writer: string): Promise<void>;
}

/** The unsent edits in this browser's IndexedDB. */
export function openUnsent(): UnsentStore {
  const store = createStore("gesso", "unsent");
  const tried = async <T>(work: () => Promise<T>, otherwise: T) => {
    try {
      return await work();
    } catch {
      return otherwise;
    }
  };
  const put = (unsent: Unsent) =>
    store("readwrite", (records) => {
      records.put(unsent, unsent.writer);
      // A page that is closing does not live to see a transaction commit by itself.
      records.transaction.commit();
      return promisifyRequest(records.transaction);
    });
  return {
    list: (user) => tried(async () => (await values<Unsent>(store)).filter((unsent) => unsent.user === user), []),
    keep: (unsent) => tried(() => put(unsent).then(() => true), false),
    drop: (writer) => tried(() => del(writer, store), undefined),
  };
}
