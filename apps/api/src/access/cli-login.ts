import { randomInt } from "node:crypto";
import { GessoError } from "../errors.ts";
import type { Caller } from "./caller.ts";
import type { Visit } from "./cookies.ts";
import type { Holder } from "./credentials.ts";
import { hashOf, issueSecret, newSecret } from "./secrets.ts";
import { type Proof, recordSignIn } from "./sign-in.ts";
import { networkOf, refuseWhileWaiting } from "./sign-in-limit.ts";

/** How long a CLI waits for a browser. */
export const PENDING_MS = 10 * 60_000;

/** A `gesso login` that waits for someone to type its code. */
export interface PendingLogin {
  /** Of the secret that only the CLI has. */
  hash: string;
  machine: string;
  address: string;
  answer?: Holder | "denied";
}

// No vowels, so no words, and nothing that looks like a digit.
const LETTERS = "BCDFGHJKLMNPQRSTVWXZ";

/** Gives a CLI a token of its own, which its person can see and end under Account. */
export async function issueLogin(
  visit: Visit,
  proof: Proof,
  machine: string,
): Promise<{ token: string; caller: Caller }> {
  return visit.deps.db.$transaction(async (tx) => {
    await recordSignIn(tx, visit, { ...proof, how: `from the command line on ${machine}, ${proof.how}` });
    const token = await issueSecret(tx, { userId: proof.caller.id, kind: "login", label: machine });
    return { token, caller: proof.caller };
  });
}

/** Begins a login. The CLI shows the code, and keeps the secret with which it asks for the answer. */
export function startLogin(visit: Visit, machine: string) {
  const { pendingLogins, startedLogins } = visit.deps.signIns;
  const address = visit.request.ip;
  refuseWhileWaiting(visit, startedLogins.wait(networkOf(address)), "logins were begun from this address");
  startedLogins.add(networkOf(address));
  const four = () => Array.from({ length: 4 }, () => LETTERS[randomInt(LETTERS.length)]).join("");
  const [code, secret] = [`${four()}-${four()}`, newSecret()];
  pendingLogins.set(bare(code), { hash: hashOf(secret), machine, address });
  return { code, secret, url: `${visit.deps.settings.publicUrl ?? ""}/cli`, expiresInSeconds: PENDING_MS / 1000 };
}

/** The login that waits under a code which a signed-in person has typed. */
export function findLogin(visit: Visit, caller: Caller, code: string): PendingLogin {
  const { pendingLogins, failures } = visit.deps.signIns;
  const key = `codes of ${caller.id}`;
  refuseWhileWaiting(visit, failures.accounts.wait(key), "wrong codes");
  const pending = pendingLogins.get(bare(code));
  if (pending && !pending.answer) return pending;
  failures.accounts.add(key);
  throw new GessoError("not_found", "No login is waiting with that code. Check it, or run `gesso login` again.");
}

/** The CLI's token once someone has agreed, and null until then. */
export async function finishLogin(visit: Visit, { code, secret }: Record<"code" | "secret", string>) {
  const { pendingLogins } = visit.deps.signIns;
  const pending = pendingLogins.get(bare(code));
  const expired = new GessoError("not_found", "The code has expired. Run `gesso login` again.");
  if (pending?.hash !== hashOf(secret)) throw expired;
  const { answer, machine } = pending;
  if (!answer) return null;
  pendingLogins.delete(bare(code));
  if (answer === "denied") throw new GessoError("forbidden", "The login was turned down in the browser.");
  const { caller, credential } = answer;
  const held = [{ sessions: { some: { id: credential } } }, { credentials: { some: { hash: credential } } }];
  const confirm: Proof["confirm"] = async (tx) => {
    if (!(await tx.user.count({ where: { id: caller.id, disabledAt: null, OR: held } }))) throw expired;
  };
  return issueLogin(visit, { caller, how: "confirmed in a browser", confirm }, machine);
}

function bare(code: string): string {
  return code.toUpperCase().replace(/[^A-Z]/g, "");
}
