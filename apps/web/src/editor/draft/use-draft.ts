import { createContext, use } from "react";
import { useStore } from "zustand";
import type { DraftState } from "./draft-state.ts";
import type { DraftSync } from "./draft-sync.ts";

/** The draft of the page. */
export const DraftContext = createContext<DraftSync | undefined>(undefined);

/** The draft, to act on. Using it redraws nothing. */
export function useDraft(): DraftSync {
  const sync = use(DraftContext);
  if (!sync) throw new Error("An editor's component is outside DraftContext.");
  return sync;
}

/** How the draft stands with the server. */
export function useDraftState(): DraftState {
  return useStore(useDraft().store);
}
