import type { Json } from "@gesso/graph-core";
import { stringifyJson } from "@gesso/graph-core";
import type { Tx } from "../storage/database.ts";

/** Everything that the audit log tells of. The part before the dot is what people filter by. */
export const AUDIT_ACTIONS = [
  "session.sign-in",
  "session.sign-in-failed",
  "session.sign-out",
  "person.invite",
  "person.cancel-invitation",
  "person.join",
  "person.role",
  "person.disable",
  "person.enable",
  "person.account",
  "person.recover",
  "token.create",
  "token.revoke",
  "token.replace",
  "rules.change",
  "review.verdict",
  "review.acknowledge",
  "review.pay",
  "review.merge",
  "approval.approve",
  "approval.roll-back",
  "approval.withdraw",
  "approval.reinstate",
  "label.move",
  "backend.add",
  "backend.change",
  "backend.drain",
  "backend.free",
  "backend.install",
  "backend.restart",
  "backend.remove",
  "retention.free",
  "policy.refuse",
] as const;

/** Who did something. The id is null for Gesso itself, and for someone who is not signed in. */
export interface Actor {
  id: string | null;
  name: string;
}

/** The actor of what is done from the server's shell. */
export const GESSO: Actor = { id: null, name: "Gesso" };

/** One thing that was done. It must hold no secret. */
export interface Audited {
  action: (typeof AUDIT_ACTIONS)[number];
  template?: string;
  /** Follows the actor's name: `moved portrait@staging to 3f9a2c1`. */
  summary: string;
  details?: Record<string, Json>;
}

/** Appends to the audit log. Give it the transaction that does the thing, so that neither is kept without the other. */
export async function recordAudit(
  tx: Tx,
  actor: Actor,
  { action, template, summary, details }: Audited,
): Promise<void> {
  await tx.auditEntry.create({
    select: { id: true },
    data: {
      actorId: actor.id,
      actor: actor.name,
      action,
      templateId: template,
      summary,
      details: stringifyJson(details ?? {}),
    },
  });
}
