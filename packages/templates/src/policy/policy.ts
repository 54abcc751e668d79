import { z } from "zod";
import { sideSchema } from "../assets/values.ts";
import type { Param } from "../params/param.ts";
import { nameSchema } from "../params/param.ts";
import { wordsOf } from "./find-terms.ts";

const DEFAULT_MAX_LENGTH = 1000;

const termSchema = z
  .string()
  .max(200)
  .refine((term) => wordsOf(term).length > 0, "a term needs a word");

/** The rules for what callers write into text parameters. */
export const policySchema = z.strictObject({
  /** In characters, of each text as the caller gives it. Default 1,000; null for no limit. */
  maxLength: z.number().int().positive().nullable().optional(),
  forbidden: z.array(termSchema).optional(),
  /** Phrases within which a forbidden term is let through. */
  allowed: z.array(termSchema).optional(),
  /** The text that each brand token stands for: `BRAND_BLUE` is written `[BRAND_BLUE]`. */
  tokens: z
    .record(z.string().regex(/^[A-Z][A-Z0-9_]{0,63}$/), z.string().max(2000), {
      error: ({ code }) => (code === "invalid_key" ? "name a token in capitals, digits and _" : undefined),
    })
    .optional(),
  /** More tags than `[icon]`, `[splash_screen]`, `[banner]` and `[illustration]`, or other sizes for those. */
  assetTags: z
    .record(z.string().regex(/^[a-z][a-z0-9_]{0,63}$/), z.strictObject({ width: sideSchema, height: sideSchema }), {
      error: ({ code }) => (code === "invalid_key" ? "name a tag in lowercase letters, digits and _" : undefined),
    })
    .optional(),
  /** False leaves asset tags and a `WxH` in the prompt as text. */
  sizes: z.boolean().optional(),
  /** Text parameters that the policy leaves alone, such as a negative prompt. */
  exempt: z.array(nameSchema).optional(),
});

/** The rules for what callers write into text parameters. */
export type Policy = z.infer<typeof policySchema>;

/** Whether a policy's rules and tokens hold for a parameter. */
export function governs(policy: Policy | undefined, { name, type }: Param): policy is Policy {
  return policy !== undefined && type === "text" && !policy.exempt?.includes(name);
}

/** How many characters a text may have. A template with no policy has no limit. */
export function maxLengthOf(policy: Policy | undefined): number | null {
  if (policy === undefined) return null;
  return policy.maxLength === undefined ? DEFAULT_MAX_LENGTH : policy.maxLength;
}
