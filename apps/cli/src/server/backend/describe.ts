import type { BackendView } from "@gesso/api";

/** A backend's state in a word. */
export function stateOf({ health, isDraining, held, trouble }: BackendView): string {
  if (!health.up) return "offline";
  if (isDraining) return held > 0 ? "draining" : "drained";
  return trouble ? "avoided" : "online";
}

/** What a backend runs, in a few words, or why it does not answer. */
export function describeHealth({ health }: BackendView): string {
  if (!health.up) return health.message;
  const { environment, contents } = health;
  const nodes = contents ? `, ${contents.nodeClasses} nodes` : "";
  return `ComfyUI ${environment.comfyui ?? "of unknown version"}${nodes}`;
}

/** What an hour of a backend costs, if that is set. */
export function describePrice({ pricePerHour, currency }: BackendView): string {
  return pricePerHour === null ? "" : `${pricePerHour} ${currency}/h`;
}
