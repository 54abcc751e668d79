import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { LRUCache } from "lru-cache";
import type { Deps } from "../deps.ts";
import type { AuthLibrary } from "./auth-library.ts";
import { PENDING_MS, type PendingLogin } from "./cli-login.ts";
import type { Provider } from "./provider.ts";
import { createTally, type Tally } from "./tally.ts";
import { writePrivate } from "./write-private.ts";

/** What signing in keeps in memory. */
export interface SignIns {
  library(): Promise<AuthLibrary>;
  /** Fails while the OpenID provider is down. Undefined if none is set up. */
  provider: (() => Promise<Provider>) | undefined;
  failures: { accounts: Tally; addresses: Tally; unknown: Tally };
  /** CLIs that wait for a browser, by their short code. */
  pendingLogins: LRUCache<string, PendingLogin>;
  startedLogins: Tally;
}

/** The library is loaded by the first sign-in, and the provider is asked only then, so neither holds up the start. */
export async function createSignIns(
  { db, log, settings }: Pick<Deps, "db" | "log" | "settings">,
  data: string,
): Promise<SignIns> {
  const options = { db, log, publicUrl: settings.publicUrl, key: await readKey(join(data, "session.key")) };
  const { oidc, signInFailures } = settings;
  return {
    library: untilMade(async () => (await import("./auth-library.ts")).createAuthLibrary(options)),
    provider: oidc && untilMade(async () => (await import("./provider.ts")).connectProvider(options, oidc)),
    failures: {
      accounts: createTally(signInFailures.account),
      addresses: createTally(signInFailures.address),
      unknown: createTally(20),
    },
    pendingLogins: new LRUCache<string, PendingLogin>({ max: 1000, ttl: PENDING_MS }),
    startedLogins: createTally(30),
  };
}

async function readKey(path: string): Promise<string> {
  const saved = (await readFile(path, "utf8").catch(() => "")).trim();
  if (saved.length >= 32) return saved;
  const key = randomBytes(32).toString("base64url");
  await writePrivate(path, key);
  return key;
}

function untilMade<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => {
    made ??= make().catch((error) => {
      made = undefined;
      throw error;
    });
    return made;
  };
}
