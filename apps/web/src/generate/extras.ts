import { z } from "zod";
import type { RunDetail } from "../runs/run.ts";

/** What a form holds besides its parameters. */
export const extrasSchema = z.object({
  preset: z.string().optional(),
  /** A pose on each line. Without it, the template's own. */
  poses: z.string().optional(),
  name: z.string().optional(),
  variations: z.number().int().min(1).max(8).optional(),
});

/** What a form holds besides its parameters. */
export type Extras = z.infer<typeof extrasSchema>;

/** The extras that a run was made with. */
export function extrasFrom(run: RunDetail): Extras {
  return {
    preset: run.preset ?? undefined,
    poses: run.askedPoses?.join("\n"),
    name: run.assetName ?? undefined,
  };
}

/** The poses in a text that has one on each line. */
export function readPoses(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}
