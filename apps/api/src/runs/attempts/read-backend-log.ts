import type { Execution } from "./execution.ts";
import { unlessAborted } from "./outlast-outage.ts";

const LINES = 200;
const LINE_LENGTH = 2000;
const WAIT_MS = 3000;

/** The end of the backend's console, for a failed run's artifact. Nothing if it does not give it in time. */
export async function readBackendLog({ connection }: Execution): Promise<string | undefined> {
  const lines = await unlessAborted(connection.client.inspection.log(), AbortSignal.timeout(WAIT_MS)).catch(() => null);
  const text = lines?.slice(-LINES).map(({ at, text }) => `${at} ${text.slice(0, LINE_LENGTH).replaceAll("\0", "")}\n`);
  // The bytes are hashed before the database has them, so they must be ones that it keeps as they are.
  return text?.length ? Buffer.from(text.join("")).toString() : undefined;
}
