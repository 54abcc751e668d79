import { z } from "zod";
import type { RunDetail } from "../runs/run.ts";
import { type Edits, editsFrom } from "./form-values.ts";
import { useKept } from "./use-kept.ts";

const schema = z.array(z.tuple([z.string(), z.string().nullable()]));

/** A form's edits, kept for as long as the tab is open, so that a look at the graph or a reload loses no prompt. */
export function useKeptEdits(template: string, from: RunDetail | undefined) {
  return useKept(`gesso.form.${template}`, {
    schema,
    start: (kept): Edits => (from ? editsFrom(from.inputs) : new Map(kept)),
    store: (edits) => [...edits],
  });
}
