import type { RunView } from "@gesso/api";

/** A browser opens six connections to a server. Pictures, polls and other tabs need the rest. */
export const MOST_STREAMS = 3;

/** The runs whose events to follow: those that are running, by turns if there are too many, and then the next in line. */
export function chooseStreams(runs: Pick<RunView, "id" | "status">[], turn: number): string[] {
  const idsOf = (wanted: RunView["status"]) => runs.filter(({ status }) => status === wanted).map(({ id }) => id);
  const running = idsOf("running");
  const first = running.length > MOST_STREAMS ? (turn * MOST_STREAMS) % running.length : 0;
  return [...running.slice(first), ...running.slice(0, first), ...idsOf("queued")].slice(0, MOST_STREAMS);
}
