import { createHash } from "node:crypto";

/** The same 32 hex digits for the same parts. Changing how they are made would break every scene that uses an export. */
export function guidOf(...parts: string[]): string {
  return createHash("sha256")
    .update(JSON.stringify(["gesso", ...parts]))
    .digest("hex")
    .slice(0, 32);
}

/** A sprite's file ID within its texture, numbered as Unity numbers them. The first is also that of a single sprite. */
export function spriteIdOf(index: number): number {
  return 21_300_000 + 2 * index;
}
