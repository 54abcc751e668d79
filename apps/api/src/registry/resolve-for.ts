import type { Caller, Grant } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { requireTemplate } from "../tokens/admit.ts";
import { APPROVED, HASH_PATTERN } from "./refs.ts";
import { type Address, findByHash, lookUp, type Resolved, resolve } from "./resolve.ts";
import { describeWithdrawal } from "./withdrawals.ts";

/** Finds the revision that an address means, among those that the caller may have. A person may have any. */
export async function resolveFor(deps: Deps, caller: Caller, address: Address): Promise<Resolved> {
  if (caller.role !== "app") return resolve(deps, address);
  const { id, ref = APPROVED } = address;
  requireTemplate(caller, id);
  const { unapproved } = caller.grant;
  // A prefix that a hidden revision shares must not be called ambiguous.
  const whole = HASH_PATTERN.test(ref) && !unapproved ? await findByHash(deps.db, { id, ref, approved: true }) : ref;
  const found = whole && (await lookUp(deps, { id, ref: whole }));
  if (!found || (found.version === null && !unapproved)) throw await explainMissing(deps, caller.grant, { id, ref });

  const withdrawal = await deps.withdrawals.find(found.revision.id);
  if (!withdrawal) return found;
  const details = [{ code: "reason", message: withdrawal.reason }];
  throw new GessoError("withdrawn", describeWithdrawal(withdrawal, found.version), details);
}

/** What is hidden and what does not exist get the same words, and they name nothing else. */
async function explainMissing({ db }: Deps, grant: Grant, { id, ref }: Required<Address>): Promise<GessoError> {
  if (ref !== APPROVED) {
    const rule = grant.unapproved ? "Check the id and the ref." : "It reaches only revisions that have been approved.";
    return new GessoError("not_found", `This token finds nothing at ${id}@${ref}. ${rule}`);
  }
  return (await db.template.count({ where: { id } })) > 0
    ? new GessoError("not_approved", `${id} has no approved revision yet. Ask a reviewer to approve one.`)
    : new GessoError("not_found", `There is no template "${id}". Check the id.`);
}
