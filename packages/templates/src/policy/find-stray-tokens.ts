import type { Policy } from "./policy.ts";

const MOST = 5;

/** A warning for each bracket of a final prompt that looks like a mistyped brand token. */
export function findStrayTokens(final: string, policy: Policy | undefined): string[] {
  const known = Object.keys(policy?.tokens ?? {});
  if (known.length === 0) return [];
  const names = new Set(Array.from(final.matchAll(/\[([A-Za-z]\w{0,63})\]/g), ([, name = ""]) => name));
  return [...names]
    .filter((name) => name === name.toUpperCase() || known.includes(name.toUpperCase()))
    .slice(0, MOST)
    .map((name) => `[${name}] is no brand token of this template, so the model got it as it is.`);
}
