import { useEffect, useState } from "react";
import { z } from "zod";
import type { RunDetail } from "../runs/run.ts";
import { type Edits, editsFrom } from "./form-values.ts";

const keptSchema = z.array(z.tuple([z.string(), z.string().nullable()]));

/** A form's edits, kept for as long as the tab is open, so that a look at the graph or a reload loses no prompt. */
export function useKeptEdits(template: string, from: RunDetail | undefined) {
  const key = `gesso.form.${template}`;
  const [edits, setEdits] = useState<Edits>(() => (from ? editsFrom(from.inputs) : new Map(read(key))));
  useEffect(() => {
    try {
      sessionStorage.setItem(key, JSON.stringify([...edits]));
    } catch {
      // Storage is blocked or full, so the edits last as long as the page.
    }
  }, [key, edits]);
  return [edits, setEdits] as const;
}

function read(key: string) {
  try {
    return keptSchema.parse(JSON.parse(sessionStorage.getItem(key) ?? ""));
  } catch {
    return undefined;
  }
}
