import { getOwn } from "@gesso/graph-core";
import type { Policy } from "./policy.ts";

/** A text with each of the policy's `[TOKEN]`s spelled out. Other brackets are left as they are. */
export function fillBrandTokens(text: string, { tokens = {} }: Policy): string {
  return text.replace(/\[([A-Z][A-Z0-9_]{0,63})\]/g, (written, name: string) => getOwn(tokens, name) ?? written);
}
