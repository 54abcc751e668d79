import http, { type ClientRequest, type IncomingMessage } from "node:http";
import https from "node:https";
import { PassThrough, Readable } from "node:stream";
import { isJsonObject, type JsonObject, stringifyJson } from "@gesso/graph-core";
import { BackendError } from "../backend.ts";
import type { Settings } from "../options.ts";
import { tryParse } from "../replies/fields.ts";
import { ConnectionError, closedFailure, notComfyui, statusFailure, unreadableInput } from "./failures.ts";

/** One request: a POST if it has a body, else a GET. */
export interface Call {
  path: string;
  body?: { type: string; content: Buffer | Blob };
  signal?: AbortSignal;
  /** Makes it a HEAD. */
  headersOnly?: boolean;
  /** Sending it twice would do harm, so it gets a new connection: a kept one may have gone stale unseen. */
  once?: boolean;
}

/** A whole reply, of any status. */
export interface Reply {
  route: string;
  status: number;
  text: string;
  location?: string;
  /** The Content-Length header. */
  length?: string;
}

/** A JSON request body. */
export function jsonBody(value: JsonObject): Call["body"] {
  return { type: "application/json", content: Buffer.from(stringifyJson(value)) };
}

/** HTTP to one backend, on kept-alive connections. It sends no Origin and follows no redirect. */
export class HttpClient {
  readonly url: string;
  readonly #settings: Settings;
  readonly #module: typeof http | typeof https;
  readonly #agent: http.Agent;
  readonly #singleUseAgent: http.Agent;
  #closed = false;

  constructor(settings: Settings) {
    this.url = settings.url;
    this.#settings = settings;
    this.#module = settings.url.startsWith("https:") ? https : http;
    this.#agent = new this.#module.Agent({ keepAlive: true, maxFreeSockets: 8 });
    this.#singleUseAgent = new this.#module.Agent({ keepAlive: false });
  }

  /** Makes a call that must give 200 and a JSON object. */
  async json(call: Call): Promise<JsonObject> {
    const reply = await this.send(call);
    if (reply.status !== 200) throw statusFailure(this.url, reply);
    const value = tryParse(reply.text);
    if (value === undefined || !isJsonObject(value)) throw notComfyui(this.url, `${reply.route} gave no JSON object`);
    return value;
  }

  /** Makes a call and reads the whole reply. */
  async send(call: Call): Promise<Reply> {
    return this.#read(call, await this.#open(call));
  }

  /** Makes a call, and gives its body as a stream if the status is 200. The stream fails with a `BackendError`. */
  async stream(call: Call): Promise<Readable | Reply> {
    const response = await this.#open(call);
    if (response.statusCode !== 200) return this.#read(call, response);
    const body = new PassThrough();
    // A failure before the caller starts reading must wait in the stream, not crash the process.
    body.on("error", () => {}).on("close", () => response.destroy());
    response.on("error", (error) => body.destroy(this.#failure(error, { sent: true, reused: false })));
    return response.pipe(body);
  }

  close(): void {
    this.#closed = true;
    this.#agent.destroy();
    this.#singleUseAgent.destroy();
  }

  #read(call: Call, response: IncomingMessage): Promise<Reply> {
    const route = call.path.replace(/\?.*/s, "");
    const { maxReplyBytes } = this.#settings;
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let length = 0;
      response.on("data", (chunk: Buffer) => {
        chunks.push(chunk);
        length += chunk.length;
        if (length <= maxReplyBytes) return;
        const message = `${this.url} answered ${route} with more than ${maxReplyBytes} bytes. Check that it is a ComfyUI server.`;
        reject(new BackendError("bad_reply", message));
        response.destroy();
      });
      response.on("error", (error) => reject(this.#failure(error, { sent: true, reused: false })));
      response.on("end", () => {
        const text = Buffer.concat(chunks).toString();
        const { location, "content-length": declared } = response.headers;
        resolve({ route, status: response.statusCode ?? 0, text, location, length: declared });
      });
    });
  }

  async #open(call: Call): Promise<IncomingMessage> {
    // Each stale connection is dropped as it fails, so this ends on a new one.
    for (;;) {
      try {
        return await this.#request(call);
      } catch (error) {
        if (!(error instanceof ConnectionError && error.stale)) throw error;
      }
    }
  }

  #request({ path, body, signal, once, headersOnly }: Call): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw closedFailure(this.url);
      const content = body?.content;
      const length = content instanceof Blob ? content.size : content?.length;
      const request = this.#module.request(this.url + path, {
        agent: once ? this.#singleUseAgent : this.#agent,
        method: body ? "POST" : headersOnly ? "HEAD" : "GET",
        headers: body ? { "content-type": body.type, "content-length": length } : {},
        signal,
      });
      const state = this.#limit(request);
      request.on("error", (error) =>
        reject(this.#failure(error, { sent: state.connected, reused: request.reusedSocket })),
      );
      request.on("response", (response) => {
        // A refusal can come while a large body is still going out.
        response.on("end", () => request.writableEnded || request.destroy());
        resolve(response);
      });
      if (!(content instanceof Blob)) return void request.end(content);
      const source = Readable.from(content.stream()).on("error", () => request.destroy(unreadableInput()));
      source.pipe(request).on("close", () => source.destroy());
    });
  }

  #limit(request: ClientRequest): { connected: boolean } {
    const state = { connected: false };
    let response: IncomingMessage | undefined;
    const expire = () => (response ?? request).destroy(Object.assign(new Error("timed out"), { code: "ETIMEDOUT" }));
    const connecting = setTimeout(expire, this.#settings.connectTimeoutMs);
    const whole = setTimeout(expire, this.#settings.callTimeoutMs);
    const connected = () => {
      state.connected = true;
      clearTimeout(connecting);
    };
    request.setTimeout(this.#settings.silenceTimeoutMs, expire);
    request.on("socket", (socket) => {
      if (request.reusedSocket) connected();
      else socket.once(this.#module === https ? "secureConnect" : "connect", connected);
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

  #failure(error: Error, state: { sent: boolean; reused: boolean }): BackendError {
    if (error instanceof BackendError) return error;
    return this.#closed ? closedFailure(this.url) : new ConnectionError(this.url, error, state);
  }
}
