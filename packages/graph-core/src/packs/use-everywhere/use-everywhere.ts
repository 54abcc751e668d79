import type { Pack } from "../pack.ts";

const CLASSES = new Set([
  "Anything Everywhere",
  "Anything Everywhere?",
  "Anything Everywhere3",
  "Prompts Everywhere",
  "Seed Everywhere",
]);

/** cg-use-everywhere. The wires that it makes are worked out in `broadcast-links.ts`. */
export const useEverywhere: Pack = {
  id: "cg-use-everywhere",
  owns: (className) => CLASSES.has(className),
  adoptsTypes: true,
  takesUndeclared: (_, input) => /^anything\d*$/.test(input),
};
