import { z } from "zod";

/** What usage can be split by. */
export const groupingSchema = z.enum(["template", "caller", "backend", "day"]);

const tallySchema = z.object({
  runs: z.number(),
  failed: z.number(),
  cached: z.number().describe("Runs that were answered with an earlier result."),
  gpuMs: z.number(),
  cost: z.number().describe("At each backend's price when the run ended."),
  unpricedMs: z.number().describe("The part of `gpuMs` on backends that had no price, which `cost` leaves out."),
  savedMs: z.number().describe("What the cached runs would have taken: the time of the runs that answered them."),
  savedCost: z.number(),
});

const lineSchema = z.object({ key: z.string(), name: z.string(), ...tallySchema.shape });

/** What runs took and cost in a span of days. */
export const usageSchema = z.object({
  since: z.string(),
  until: z.string(),
  currency: z.string(),
  total: tallySchema,
  by: z.record(groupingSchema, z.array(lineSchema)).describe("Days are in order, and the rest by GPU time."),
});

/** What some runs took and cost. */
export type Tally = z.infer<typeof tallySchema>;

/** The tally of one template, caller, backend or day. */
export type UsageLine = z.infer<typeof lineSchema>;

/** What runs took and cost in a span of days. */
export type Usage = z.infer<typeof usageSchema>;
