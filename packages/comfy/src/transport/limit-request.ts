import type { ClientRequest, IncomingMessage } from "node:http";
import type { Settings } from "../options.ts";

/** Holds a request to the three timeouts, and tells whether its connection ever opened. */
export function limitRequest(request: ClientRequest, settings: Settings): { connected: boolean } {
  const state = { connected: false };
  let response: IncomingMessage | undefined;
  const expire = () => (response ?? request).destroy(Object.assign(new Error("timed out"), { code: "ETIMEDOUT" }));
  const connecting = setTimeout(expire, settings.connectTimeoutMs);
  const whole = setTimeout(expire, settings.callTimeoutMs);
  const connected = () => {
    state.connected = true;
    clearTimeout(connecting);
  };
  request.setTimeout(settings.silenceTimeoutMs, expire);
  request.on("socket", (socket) => {
    if (request.reusedSocket) connected();
    else socket.once(request.protocol === "https:" ? "secureConnect" : "connect", connected);
  });
  request.on("response", (message) => {
    response = message;
  });
  request.on("close", () => {
    clearTimeout(connecting);
    clearTimeout(whole);
  });
  return state;
}
