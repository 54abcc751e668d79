import { BackendError } from "../backend.ts";
import { asObject, asText, excerpt, tryParse } from "../replies/fields.ts";
import type { Reply } from "./call.ts";

/** A connection that broke, or never opened. */
export class ConnectionError extends BackendError {
  /** Whether the request may have reached the backend. */
  readonly sent: boolean;
  /** Whether it was a kept-alive connection that the backend had already dropped. */
  readonly stale: boolean;

  constructor(url: string, cause: Error, state: { sent: boolean; reused: boolean }) {
    const code = "code" in cause ? String(cause.code) : "";
    const notHttp = code.startsWith("HPE_");
    super(notHttp ? "not_comfyui" : "unreachable", `Cannot reach ComfyUI at ${url}: ${explain(code, cause.message)}`);
    this.sent = state.sent;
    this.isGone = code === "ECONNREFUSED";
    this.stale = state.reused && (code === "ECONNRESET" || code === "EPIPE");
  }
}

function explain(code: string, message: string): string {
  if (code === "ECONNREFUSED") {
    return "the connection was refused. Start ComfyUI and check the port; on another machine, start it with --listen.";
  }
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") {
    return "the host name was not found (DNS). Check its spelling, or use the IP address.";
  }
  if (code === "ETIMEDOUT") {
    return "it timed out. Check that the machine is on, that ComfyUI is not frozen and that no firewall is in the way.";
  }
  if (code === "EHOSTUNREACH" || code === "ENETUNREACH") {
    return "there is no route to that machine. Check the address, and your network or VPN.";
  }
  if (code === "ECONNRESET" || code === "EPIPE") {
    return "the connection was cut. Look in ComfyUI's console for a crash, and check whether the address needs https://.";
  }
  if (code === "EPROTO" || code.startsWith("ERR_SSL")) {
    return "the TLS handshake failed. If the server has no certificate, use http:// in place of https://.";
  }
  if (/CERT|SIGNATURE|ERR_TLS/.test(code)) {
    return `its TLS certificate is not trusted (${excerpt(message)}). Renew it, give the backend its certificate in Gesso, or name its authority in NODE_EXTRA_CA_CERTS.`;
  }
  if (code.startsWith("HPE_")) return "what answers there does not speak HTTP. Check the port.";
  return `${excerpt(message)}. Check the address, and that ComfyUI is running.`;
}

/** The error for a reply whose status the caller has no use for. */
export function statusFailure(url: string, reply: Reply): BackendError {
  const { route, status } = reply;
  if (status >= 300 && status < 400) {
    const target = URL.parse(reply.headers.location ?? "", url + route);
    const place = target ? ` to ${excerpt(target.origin + target.pathname)}` : "";
    return lockedOut(
      new BackendError(
        "refused",
        `${url} redirects${place} (HTTP ${status}), and Gesso follows no redirects. Use the address of ComfyUI itself. If that is a sign-in page, give the backend the key or headers that let a program through.`,
      ),
    );
  }
  if (status === 401 || status === 403 || status === 407) {
    return lockedOut(
      new BackendError(
        "refused",
        `${url} denied access (HTTP ${status}). Give the backend the API key or the headers that it asks for, or replace them if they have expired.`,
      ),
    );
  }
  if (status === 402) {
    return lockedOut(
      new BackendError(
        "refused",
        `${url} asks for payment (HTTP 402)${gist(reply.text)}. Add credit to the account that the backend's key belongs to.`,
      ),
    );
  }
  if (status === 413) {
    return new BackendError(
      "refused",
      `${url} refused the request as too large (HTTP 413). Use a smaller file, or raise ComfyUI's --max-upload-size and the limit of any proxy before it.`,
    );
  }
  if (status === 404 || status === 405) return notComfyui(url, `${route} gave HTTP ${status}`);
  if (status === 429) return new BackendError("busy", `${url} is too busy (HTTP 429). Try again later.`);
  if (status >= 502 && status <= 504) {
    return new BackendError(
      "unreachable",
      `Cannot reach ComfyUI at ${url}: a proxy answered HTTP ${status}. Check that ComfyUI is running behind it, then try again.`,
    );
  }
  return new BackendError(
    "bad_reply",
    `ComfyUI at ${url} answered ${route} with HTTP ${status}${gist(reply.text)}. Its console has the cause.`,
  );
}

/** Marks a refusal that is of us, and not of one request. */
export function lockedOut(error: BackendError): BackendError {
  return Object.assign(error, { isLockedOut: true });
}

/** The error for a server that answers, but not as ComfyUI does. */
export function notComfyui(url: string, evidence: string): BackendError {
  return new BackendError(
    "not_comfyui",
    `${url} does not answer like ComfyUI: ${evidence}. Check the port and path: use the address at which ComfyUI opens in a browser.`,
  );
}

/** The error for a call on a backend that was closed. */
export function closedFailure(url: string): BackendError {
  return new BackendError("unreachable", `The connection to ${url} was closed by Gesso. Try again.`);
}

/** The error for an upload whose own bytes cannot be read. */
export function unreadableInput(): BackendError {
  return new BackendError("file_missing", "An input file could not be read on Gesso's side. Upload it again.");
}

/** An error reply's words, in brackets. JSON bodies can echo a node's inputs, so only their message is repeated. */
export function gist(text: string): string {
  const { error, message } = asObject(tryParse(text));
  // Python's own words can start with a bracket too, as in "[Errno 28] No space left on device".
  const isMarkup = /^\s*(<|\{|\[(?![a-z]))/i.test(text);
  const words = isMarkup ? (asText(asObject(error).message) ?? asText(error) ?? asText(message)) : text;
  return words?.trim() ? ` (${excerpt(words)})` : "";
}
