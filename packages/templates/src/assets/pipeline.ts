import { z } from "zod";
import { colorSchema, fractionSchema, sideSchema } from "./values.ts";

const size = { width: sideSchema.optional(), height: sideSchema.optional() };
const quality = z.number().int().min(1).max(100).optional();

/** One thing that is done to a picture. */
export const stepSchema = z.discriminatedUnion("type", [
  /** Takes a flat backdrop away, from the edges inward. */
  z.strictObject({
    type: z.literal("remove-background"),
    /** By default, the colour that most of the border has. */
    color: colorSchema.optional(),
    /** How far from it a pixel may be and still be backdrop, as a CIE ΔE. Default 10. */
    tolerance: z.number().min(0).max(100).optional(),
  }),
  /** Cuts away a transparent border, or else a flat one. */
  z.strictObject({ type: z.literal("trim") }),
  z.strictObject({
    type: z.literal("pad"),
    /** On every side. */
    pixels: z.number().int().min(0).max(4096).optional(),
    /** On every side too, as a share of the longer one. */
    share: fractionSchema.optional(),
    /** First makes it square. */
    square: z.boolean().optional(),
    /** By default, transparent. */
    color: colorSchema.optional(),
  }),
  /** The largest middle part that has this shape. */
  z.strictObject({ type: z.literal("crop"), aspect: z.tuple([sideSchema, sideSchema]) }),
  /** By Lanczos, lightly sharpened when it shrinks. With one side given, the other follows. */
  z
    .strictObject({
      type: z.literal("resize"),
      ...size,
      /** `cover`, the default, crops the middle; `contain` pads with transparency; `inside` keeps the shape. */
      fit: z.enum(["cover", "contain", "inside"]).optional(),
    })
    .refine(({ width, height }) => width ?? height, "give a width or a height"),
  /** Pixel art: nearest neighbour, hard edges and few colours. All later scaling is by nearest neighbour too. */
  z.strictObject({
    type: z.literal("pixelate"),
    /** The longer side, in pixels. */
    size: sideSchema,
    /** The only colours to use. Without it, `colors` are chosen from the picture. */
    palette: z.array(colorSchema).min(2).max(256).optional(),
    /** Default 32. */
    colors: z.number().int().min(2).max(256).optional(),
  }),
  /** Lays it on a colour. */
  z.strictObject({ type: z.literal("flatten"), color: colorSchema }),
]);

/** How a picture is written. */
export const formatSchema = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("png") }),
  /** Quality 85 by default. */
  z.strictObject({ type: z.literal("webp"), quality, lossless: z.boolean().optional() }),
  /** Quality 90 on white by default. */
  z.strictObject({ type: z.literal("jpeg"), quality, matte: colorSchema.optional() }),
  /** Quality 60 by default. */
  z.strictObject({ type: z.literal("avif"), quality }),
]);

/** From the top left, from 0 to 1. */
const pivotSchema = z.strictObject({ x: fractionSchema, y: fractionSchema });

/** How an output's pictures become one animation. */
export const framesSchema = z.strictObject({
  /** Each picture is cut into this many frames, read by rows. Otherwise each picture is one frame. */
  grid: z.strictObject({ columns: z.number().int().min(1).max(64), rows: z.number().int().min(1).max(64) }).optional(),
  /** The graph runs once for each, on one seed, with the pose added to the prompt. */
  poses: z.array(z.string().trim().min(1).max(500)).min(1).max(64).optional(),
  /** Default 8. */
  fps: z.number().min(0.1).max(60).optional(),
  /** Default true. */
  loop: z.boolean().optional(),
  /** The point of each subject's bounds that stays still. By default, the middle of its foot. */
  pivot: pivotSchema.optional(),
  /** Default true. False leaves each subject where it is in its frame. */
  align: z.boolean().optional(),
  /** Default `grid`. */
  pack: z.enum(["grid", "tight"]).optional(),
  /** Between frames, in pixels. Default 2. */
  padding: z.number().int().min(0).max(64).optional(),
  /** How far each frame's edge is repeated outward, in pixels. Default 1. */
  extrude: z.number().int().min(0).max(16).optional(),
  /** Default WebP alone. */
  animations: z
    .array(z.enum(["webp", "gif"]))
    .max(2)
    .optional(),
});

const formats = z.array(formatSchema).min(1).max(4).optional();

/**
 * A folder in the form that an engine expects. `size` is the longer side at 1x. By default the largest density is the asset,
 * but pixel art is itself at 1x.
 */
export const exportSchema = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("android"),
    size: sideSchema.optional(),
    /** Default `drawable`. */
    folder: z.enum(["drawable", "mipmap"]).optional(),
    /** One format, since two files of one resource name do not build. By default, the pipeline's. */
    format: formatSchema.optional(),
  }),
  z.strictObject({ type: z.literal("ios"), size: sideSchema.optional(), appIcon: z.boolean().optional() }),
  z.strictObject({
    type: z.literal("web"),
    size: sideSchema.optional(),
    formats,
    /** Default 1, 2 and 3. */
    scales: z
      .array(z.number().min(0.1).max(16))
      .min(1)
      .max(8)
      .refine((all) => new Set(all).size === all.length, "name each scale once")
      .optional(),
  }),
  z.strictObject({
    type: z.literal("unity"),
    /** Default 100. */
    pixelsPerUnit: z.number().min(0.001).max(100_000).optional(),
    /** By default, `point` for pixel art. */
    filter: z.enum(["point", "bilinear"]).optional(),
    /** For a single sprite. By default, its middle. */
    pivot: pivotSchema.optional(),
  }),
]);

/** What is made of an output's pictures once the backend has given them. */
export const pipelineSchema = z.strictObject({
  steps: z.array(stepSchema).max(20).optional(),
  frames: framesSchema.optional(),
  /** Default PNG. */
  format: formatSchema.optional(),
  /** `embed`, the default, writes the run, template and asset into each file. */
  metadata: z.enum(["embed", "strip"]).optional(),
  exports: z
    .array(exportSchema)
    .refine((all) => new Set(all.map(({ type }) => type)).size === all.length, "name each kind of export once")
    .optional(),
});

/** What is made of an output's pictures. */
export type Pipeline = z.infer<typeof pipelineSchema>;
/** One thing that is done to a picture. */
export type Step = z.infer<typeof stepSchema>;
/** How a picture is written. */
export type Format = z.infer<typeof formatSchema>;
/** How pictures become an animation. */
export type Frames = z.infer<typeof framesSchema>;
/** A folder for an engine. */
export type Export = z.infer<typeof exportSchema>;
