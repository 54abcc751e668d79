import { numberedName } from "../suggest/suggest-outputs.ts";

/** A name that none of the others has: `seed`, or else `seed_2`. */
export function freeName(wanted: string, others: { name: string }[]): string {
  const taken = new Set(others.map(({ name }) => name));
  let index = 0;
  while (taken.has(numberedName(wanted, index))) index++;
  return numberedName(wanted, index);
}
