import { LRUCache } from "lru-cache";
import type { Db, Row, Tx } from "../storage/database.ts";
import type { AuthLibrary } from "./auth-library.ts";
import { type Caller, roleSchema } from "./caller.ts";
import { SESSION_COOKIE } from "./cookies.ts";
import { hashOf } from "./secrets.ts";

/** A person, and the id of the session or token by which they came. */
export interface Holder {
  caller: Caller;
  credential: string;
}

/** Who people's tokens and cookies stand for. */
export interface Credentials {
  byToken(token: string): Promise<Holder | null>;
  byCookie(cookie: string): Promise<Holder | null>;
  /** A transaction that changes a person or ends a credential, and so takes effect on the very next request. */
  change<T>(work: (tx: Tx) => Promise<T>): Promise<T>;
  /** Takes up what another process has written. */
  forget(): void;
}

type Found = { id: string; expiresAt: Date | null; user: Row.User };

const REMEMBERED = 10_000;

/** Credentials in the database, with the good ones remembered so that a request costs no query. */
export function createCredentials(db: Db, library: () => Promise<AuthLibrary>): Credentials {
  const remember = () => new LRUCache<string, Found>({ max: REMEMBERED });
  let known = remember();
  // A look-up that is under way holds the old cache, and so cannot put an ended secret into the new one.
  const forget = () => {
    known = remember();
  };

  async function find(key: string, read: () => Promise<Found | null>): Promise<Holder | null> {
    const cache = known;
    const found = cache.get(key) ?? (await read());
    if (!found || found.user.disabledAt || (found.expiresAt && found.expiresAt <= new Date())) return null;
    cache.set(key, found);
    return { caller: callerOf(found.user), credential: found.id };
  }

  return {
    byToken(token) {
      const hash = hashOf(token);
      return find(hash, async () => {
        const where = { hash, kind: { in: ["token", "login"] } };
        const row = await db.credential.findUnique({ where, include: { user: true } });
        return row && { ...row, id: hash };
      });
    },
    byCookie: (cookie) =>
      find(`cookie ${hashOf(cookie)}`, async () => {
        const headers = new Headers({ cookie: `${SESSION_COOKIE}=${encodeURIComponent(cookie)}` });
        const found = await (await library()).api.getSession({ headers });
        return found && db.session.findUnique({ where: { id: found.session.id }, include: { user: true } });
      }),
    change: (work) => db.$transaction(work).finally(forget),
    forget,
  };
}

/** A person as services know them. */
export function callerOf({ id, name, role }: Row.User): Caller {
  return { id, name, role: roleSchema.parse(role) };
}
