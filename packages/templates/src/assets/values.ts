import { z } from "zod";

/** An sRGB colour. */
export const colorSchema = z.string().regex(/^#[0-9a-fA-F]{6}$/, "write a colour as #rrggbb");

/** A length in pixels. */
export const sideSchema = z.number().int().min(1).max(16_384);

/** From 0 to 1. */
export const fractionSchema = z.number().min(0).max(1);
