const CHANNEL = "gesso.writers";
const PATIENCE_MS = 400;

/** The writers whose tabs are still open. Web Locks would tell at once, but a server on plain HTTP does not get them. */
export async function callRoll(): Promise<Set<string>> {
  const tabs = new BroadcastChannel(CHANNEL);
  const present = new Set<string>();
  tabs.addEventListener("message", ({ data }) => data !== null && present.add(data));
  tabs.postMessage(null);
  await new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  tabs.close();
  return present;
}

/** Answers `callRoll` for a writer. Returns what stops it. */
export function answerRoll(writer: string): () => void {
  const tabs = new BroadcastChannel(CHANNEL);
  tabs.addEventListener("message", ({ data }) => data === null && tabs.postMessage(writer));
  return () => tabs.close();
}
