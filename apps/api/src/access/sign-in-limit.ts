import { setImmediate } from "node:timers/promises";
import { recordAudit } from "../audit/record-audit.ts";
import { GessoError } from "../errors.ts";
import type { Row } from "../storage/database.ts";
import type { Visit } from "./cookies.ts";

/** Refuses with 429 if there is a time to wait. */
export function refuseWhileWaiting({ reply }: Visit, seconds: number, what = "failed sign-ins"): void {
  if (seconds === 0) return;
  reply.header("retry-after", seconds);
  const minutes = Math.ceil(seconds / 60);
  throw new GessoError("rate_limited", `Too many ${what}. Try again in ${minutes} minute${minutes === 1 ? "" : "s"}.`);
}

/**
 * Counts a guess at an account's password as a failure before it is checked, so that guesses in parallel count too.
 * Returns the way to take it back. An account that does not exist is counted like any other.
 */
export function countGuess(visit: Visit, account: string): () => void {
  const { accounts, addresses } = visit.deps.signIns.failures;
  const network = networkOf(visit.request.ip);
  refuseWhileWaiting(visit, Math.max(accounts.wait(account), addresses.wait(network)));
  const counted = [accounts.add(account), addresses.add(network)];
  return () => {
    for (const takeBack of counted) takeBack();
  };
}

/** Refuses a wrong link or token. A right one is never held up: nobody can guess it, and it is the way back in. */
export function refuseSecret(visit: Visit, message: string): never {
  const { addresses } = visit.deps.signIns.failures;
  const network = networkOf(visit.request.ip);
  refuseWhileWaiting(visit, addresses.wait(network));
  addresses.add(network);
  auditFailure(visit, "tried a link or token that was wrong, used or expired");
  throw new GessoError("unauthorized", message);
}

/** Audits a failed sign-in. Those at a real account are bounded by its limit, and all others share one allowance. */
export function auditFailure({ deps, request }: Visit, summary: string, account?: Row.User): void {
  const { unknown } = deps.signIns.failures;
  if (!account && unknown.wait("") > 0) return;
  if (!account) unknown.add("");
  const more = !account && unknown.wait("") > 0 ? "; more failures at no known account are left out for now" : "";
  const details = { address: request.ip, person: account?.id ?? null };
  const entry = { action: "session.sign-in-failed", summary: summary + more, details } as const;
  // After the reply, whose timing would otherwise tell whether the account exists.
  void setImmediate()
    .then(() => recordAudit(deps.db, { id: null, name: "Someone" }, entry))
    .catch((error) => deps.stopping.aborted || deps.log.error({ err: error }, "A failed sign-in was not audited"));
}

/** What counts as one address. An IPv6 subscriber has a whole /64. */
export function networkOf(address: string): string {
  if (!address.includes(":") || address.includes(".")) return address.replace(/^::ffff:/i, "");
  const [head = [], tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}
