import type { IncomingMessage } from "node:http";
import { GessoError } from "../errors.ts";

/** Reads a body without destroying it on an early stop, which would cut the socket before our refusal is sent. */
export async function* unbroken(body: Pick<IncomingMessage, "iterator">): AsyncIterable<Uint8Array> {
  try {
    yield* body.iterator({ destroyOnReturn: false });
  } catch {
    throw new GessoError("bad_request", "The upload was cut off before its end. Send it again.");
  }
}
