import { z } from "zod";
import type { Param } from "../params/param.ts";
import { nameSchema } from "../params/param.ts";
import { wordsOf } from "./find-terms.ts";

const termSchema = z
  .string()
  .max(200)
  .refine((term) => wordsOf(term).length > 0, "a term needs a word");

/** The rules for what callers write into text parameters. A field that is absent is no rule. */
export const policySchema = z.strictObject({
  /** In characters, of each text as the caller gives it. */
  maxLength: z.number().int().positive().optional(),
  forbidden: z.array(termSchema).optional(),
  /** Phrases within which a forbidden term is let through. */
  allowed: z.array(termSchema).optional(),
  /** The text that each brand token stands for: `BRAND_BLUE` is written `[BRAND_BLUE]`. */
  tokens: z
    .record(z.string().regex(/^[A-Z][A-Z0-9_]{0,63}$/), z.string().max(2000), {
      error: ({ code }) => (code === "invalid_key" ? "name a token in capitals, digits and _" : undefined),
    })
    .optional(),
  /** Text parameters that the policy leaves alone, such as a negative prompt. */
  exempt: z.array(nameSchema).optional(),
});

/** The rules for what callers write into text parameters. */
export type Policy = z.infer<typeof policySchema>;

/** Whether a policy's rules and tokens hold for a parameter. */
export function governs(policy: Policy | undefined, { name, type }: Param): policy is Policy {
  return policy !== undefined && type === "text" && !policy.exempt?.includes(name);
}
