import { isJsonObject } from "@gesso/graph-core";
import { z } from "zod";
import { refSchema } from "../registry/resolve.ts";

/** What a caller asks for in a run. */
export const runRequestSchema = z.strictObject({
  // z.record would drop a key named __proto__ without a word, where it must be refused as unknown.
  inputs: z
    .custom<Record<string, unknown>>(isJsonObject, "expected an object")
    .default({})
    .meta({ type: "object", description: "Values by parameter name. See the template's `inputSchema`." }),
  ref: refSchema.nullish().describe("A label, version (`v3`), branch or revision hash. By default, `approved`."),
  preset: z
    .string()
    .nullish()
    .describe("A preset whose values stand in for the defaults, and whose style is added to the prompt."),
  poses: z
    .array(z.string().trim().min(1).max(500))
    .min(1)
    .max(64)
    .nullish()
    .describe("For a sprite sheet, what each frame adds to the prompt, in place of the template's own poses."),
  name: z
    .string()
    .trim()
    .min(1)
    .max(100)
    .nullish()
    .describe("What the asset is called in the engines' folders. By default, the name of its output."),
  cache: z.boolean().nullish().describe("`false` sends it to a backend even if its result is stored or being made."),
  timeout: z
    .number()
    .positive()
    .nullish()
    .describe("Seconds after which its job is stopped, from when it starts. The server's own limit still holds."),
  backend: z
    .string()
    .nullish()
    .describe(
      "A backend's name or address, or `sandbox`, which alone an app may ask for. By default, the first that is free and can run it.",
    ),
});

/** A run request, with the template that it is for. */
export type RunRequest = z.infer<typeof runRequestSchema> & { id: string; idempotencyKey?: string };
