import { SEED_SPAN } from "@gesso/templates";

/** A whole number below `SEED_SPAN`. */
export function randomSeed(): number {
  const [bits = 0n] = crypto.getRandomValues(new BigUint64Array(1));
  return Number(bits % BigInt(SEED_SPAN));
}
