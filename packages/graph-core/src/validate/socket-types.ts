/** Whether the server lets an output of one type feed an input of another. Either may be a union, or `*`. */
export function typesOverlap(given: string, taken: string): boolean {
  if (given === taken || given === "*" || taken === "*") return true;
  if (!given.includes(",") && !taken.includes(",")) return given.trim() === taken.trim();
  const [gives, takes] = [split(given), split(taken)];
  return gives.includes("*") || takes.includes("*") || gives.some((type) => takes.includes(type));
}

function split(union: string): string[] {
  return union.split(",").map((type) => type.trim());
}
