import { type Caller, type Grant, type Role, requireRole } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";

/** Who may call a route or a procedure. */
export interface Audience {
  /** The least role of a person. */
  role: Role;
  /** The least scope of an app. Without one, no app may. */
  scope?: Grant["scope"];
}

/** Turns away a caller outside the audience, and counts an app's request against its limit. */
export function admit({ quotas }: Deps, caller: Caller, { role, scope }: Audience): Caller {
  if (caller.role !== "app" || !scope) return requireRole(caller, role);
  quotas.spend(caller.id);
  if (scope === "fetch" || caller.grant.scope === "run") return caller;
  throw new GessoError("forbidden", `The token "${caller.name}" can only fetch. Ask an admin for one that can run.`);
}

/** Turns an app away from a template that its token does not name, in the same words whether or not there is one. */
export function requireTemplate(caller: Caller, id: string): void {
  const templates = caller.role === "app" ? caller.grant.templates : null;
  if (!templates || templates.includes(id)) return;
  throw new GessoError("forbidden", `The token "${caller.name}" is for ${templates.join(", ")}, and not for "${id}".`);
}
