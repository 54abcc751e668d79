import type { Role } from "@gesso/api";

/** Each role's name, and what it adds to the one before it. */
export const ROLES: Record<Role, { label: string; may: string }> = {
  viewer: { label: "Viewer", may: "Sees templates, runs and reviews, and comments." },
  author: { label: "Author", may: "Also edits, commits, runs and opens reviews." },
  reviewer: { label: "Reviewer", may: "Also approves, rolls back and withdraws." },
  admin: { label: "Admin", may: "Also manages people, rules, backends and app tokens." },
};

/** The roles, from the least to the most. */
export const ROLE_NAMES = Object.keys(ROLES) as Role[];

/** A role in a sentence: `an author`. */
export function withArticle(role: Role): string {
  return `${role.startsWith("a") ? "an" : "a"} ${role}`;
}
