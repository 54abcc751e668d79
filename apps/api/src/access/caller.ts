import { z } from "zod";
import { GessoError } from "../errors.ts";

/** What a person may do. Each role may do all that those before it may. */
export const ROLES = ["viewer", "author", "reviewer", "admin"] as const;

/** One of `ROLES`. */
export const roleSchema = z.enum(ROLES);

/** One of `ROLES`. */
export type Role = z.infer<typeof roleSchema>;

/** What an app's token allows. */
export interface Grant {
  scope: "fetch" | "run";
  /** Null for every template. */
  templates: string[] | null;
  /** Whether it also reaches revisions that were never approved. */
  unapproved: boolean;
}

/** Who is asking: a person, or an app by its token's id and name. */
export type Caller = { id: string; name: string } & ({ role: Role } | { role: "app"; grant: Grant });

/** Whether a caller is a person with this role or a higher one. */
export function hasRole(caller: { role: string }, role: Role): boolean {
  return (ROLES as readonly string[]).indexOf(caller.role) >= ROLES.indexOf(role);
}

/** Turns away a caller who lacks a role. */
export function requireRole(caller: Caller, role: Role): Caller {
  if (hasRole(caller, role)) return caller;
  throw new GessoError(
    "forbidden",
    caller.role === "app"
      ? `"${caller.name}" is an app's token, which can only fetch and run templates. Sign in as a person for this.`
      : `That takes the ${role} role, and yours is ${caller.role}. An admin can change it under Settings.`,
  );
}
