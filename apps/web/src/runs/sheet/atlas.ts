import { z } from "zod";

const size = { w: z.number().positive(), h: z.number().positive() };
const point = z.object({ x: z.number(), y: z.number() });
const box = point.extend(size);

const frameSchema = z.object({
  /** Where it is in the atlas. A rotated one's sides are given as they are upright. */
  frame: box,
  rotated: z.boolean().optional(),
  /** Where that goes in the untrimmed frame. */
  spriteSourceSize: box,
  sourceSize: z.object(size),
  pivot: point.optional(),
});

const atlasSchema = z.object({
  frames: z.record(z.string(), frameSchema),
  meta: z.object({ size: z.object(size), fps: z.number().positive().default(8), loop: z.boolean().default(true) }),
});

/** One frame of an atlas. */
export type Frame = z.infer<typeof frameSchema>;

/** What it takes to play a sprite sheet. */
export type Atlas = z.infer<typeof atlasSchema>["meta"] & { frames: [Frame, ...Frame[]] };

/** Reads a document in TexturePacker's hash form. Nothing if it is not one, or has no frame. */
export function readAtlas(document: unknown): Atlas | undefined {
  const { data } = atlasSchema.safeParse(document);
  const [first, ...rest] = Object.values(data?.frames ?? {});
  return data && first && { ...data.meta, frames: [first, ...rest] };
}
