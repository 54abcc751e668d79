import { Failure, unreachable } from "./read-failure.ts";

/** Calls the REST API, for what tRPC cannot carry: files. It rejects with a `Failure`. */
export async function request(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(path, init).catch(() => {
    throw unreachable();
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => undefined);
  const message = `The request was refused with status ${response.status}. If Gesso is behind a proxy, check its limits.`;
  throw new Failure(answer?.error ?? { code: "refused", message });
}
