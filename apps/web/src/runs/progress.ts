import type { PreviewEvent, RunEvent } from "@gesso/api";

/** What a run in flight is doing. */
export interface Progress {
  node?: { id: string; title: string };
  step?: { value: number; max: number };
  /** Why nothing is happening. */
  waiting?: string;
  preview?: string;
}

/** The progress after one more event. */
export function advance(progress: Progress, event: RunEvent | PreviewEvent): Progress {
  switch (event.type) {
    case "node":
      return { preview: progress.preview, node: { id: event.node, title: event.title } };
    case "progress":
      return { ...progress, waiting: undefined, step: { value: event.value, max: event.max } };
    case "preview":
      return { ...progress, preview: event.dataUrl };
    case "waiting":
      return { ...progress, waiting: event.message };
    case "status":
      // A new attempt starts afresh, but the last preview stays up while the ended run is fetched.
      if (event.status === "queued") return { waiting: progress.waiting };
      return event.status === "running" ? {} : progress;
    default:
      return progress;
  }
}
