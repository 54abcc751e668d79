import type { Pack } from "./pack.ts";

/** cg-use-everywhere. The wires that it makes are worked out in `broadcast-links.ts`. */
export const useEverywhere: Pack = {
  id: "cg-use-everywhere",
  owns: (className) => /^(Anything Everywhere[3?]?|(Seed|Prompts) Everywhere)$/.test(className),
  takesUndeclared: (_, input) => /^anything\d*$/.test(input),
};
