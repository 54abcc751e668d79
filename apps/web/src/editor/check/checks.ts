import type { Review } from "@gesso/templates/edit";
import { useStore } from "zustand";
import { createStore } from "zustand/vanilla";
import { useEditor } from "../store/use-editor.ts";
import { perEditor } from "./per-editor.ts";

/** What the latest check said of a draft. */
export interface Checks extends Review {
  /** `stale` is from an edit until the check of it is in. */
  status: "waiting" | "stale" | "current";
  /** Why the draft could not be checked. */
  failure?: string;
}

/** An editor's checks. */
export const checksOf = perEditor(() =>
  createStore<Checks>(() => ({ status: "waiting", problems: [], suggestions: [] })),
);

/** A part of the editor's checks. */
export function useChecks<T>(pick: (checks: Checks) => T): T {
  return useStore(checksOf(useEditor()), pick);
}
