import { z } from "zod";
import { colorSchema, fractionSchema, sideSchema } from "./values.ts";

/** A check that each finished asset must pass. */
export const gateSchema = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("colors"),
    palette: z.array(colorSchema).min(1).max(256),
    /** How far a pixel may be from its nearest, as a CIE ΔE. Default 10. */
    distance: z.number().min(0).max(100).optional(),
    /** The share of opaque pixels that must be that near. Default 0.95. */
    share: fractionSchema.optional(),
  }),
  /** The least variance of the Laplacian. Default 100. */
  z.strictObject({ type: z.literal("sharpness"), min: z.number().min(0).optional() }),
  /** No words but the allowed ones. */
  z.strictObject({ type: z.literal("text"), allowed: z.array(z.string().max(200)).max(200).optional() }),
  z.strictObject({
    type: z.literal("likeness"),
    /** The id of an uploaded picture. */
    reference: z.string().regex(/^file_[0-9a-z]{25}$/, "give the id of an upload"),
    /** How alike they must be in shape and colour. Default 0.7. */
    min: fractionSchema.optional(),
  }),
  z
    .strictObject({
      type: z.literal("size"),
      width: sideSchema.optional(),
      height: sideSchema.optional(),
      /** Of its file. */
      maxBytes: z.number().int().positive().optional(),
    })
    .refine(({ width, height, maxBytes }) => width ?? height ?? maxBytes, "give a width, a height or maxBytes"),
  z.strictObject({ type: z.literal("transparency"), expect: z.enum(["transparent", "opaque"]) }),
  z.strictObject({ type: z.literal("not-blank") }),
]);

/** A check that each finished asset must pass. */
export type Gate = z.infer<typeof gateSchema>;
