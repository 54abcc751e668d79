import { z } from "zod";
import { GessoError } from "../errors.ts";
import type { Tx } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";

/** The checks that every review gets. */
export const CHECKS = ["valid", "dependencies", "secrets", "samples"] as const;

/** What it takes to approve a revision of one template. */
export const rulesSchema = z.strictObject({
  /** With none, a reviewer can approve directly. */
  approvals: z.int().min(0).max(10),
  /** Whether the approval of someone who wrote part of the change counts. */
  authorsCount: z.boolean(),
  /** Those that must pass. */
  checks: z.array(
    z.enum(CHECKS, { error: ({ input }) => `${JSON.stringify(input)} is no check. Use ${CHECKS.join(", ")}` }),
  ),
  /** Labels that only a reviewer can move, and only to a revision that was approved. `approved` needs no listing. */
  protectedLabels: z.array(z.string()).max(100),
});

/** What it takes to approve a revision of one template. */
export type Rules = z.infer<typeof rulesSchema>;

/** Selects the people whose verdict counts. */
export const CAN_REVIEW = { role: { in: ["reviewer", "admin"] }, disabledAt: null };

/** The rules of a new template: one approval by someone else, once there is someone else to give it. */
export async function startingRules(tx: Tx): Promise<Rules> {
  const isTeam = (await tx.user.count({ where: CAN_REVIEW })) > 1;
  return { approvals: isTeam ? 1 : 0, authorsCount: false, checks: [], protectedLabels: [] };
}

/** Whether a revision can be approved only through a review. */
export function takesReview({ approvals, checks }: Rules): boolean {
  return approvals > 0 || checks.length > 0;
}

/** A template's rules. */
export async function readRules(tx: Tx, id: string): Promise<Rules> {
  const template = await tx.template.findUnique({ where: { id }, select: { rules: true } });
  if (!template) throw new GessoError("not_found", `There is no template "${id}". Check the id.`);
  return fromDocument(template.rules);
}
