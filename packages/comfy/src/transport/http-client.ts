import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { PassThrough, Readable } from "node:stream";
import { isJsonObject, type JsonObject, stringifyJson } from "@gesso/graph-core";
import { accessOf } from "../access/access-of.ts";
import { type Scrub, scrubberOf, scrubJson } from "../access/scrubber-of.ts";
import { BackendError } from "../backend.ts";
import type { Settings } from "../options.ts";
import { tryParse } from "../replies/fields.ts";
import type { Call, Reply } from "./call.ts";
import { ConnectionError, closedFailure, notComfyui, statusFailure, unreadableInput } from "./failures.ts";
import { limitRequest } from "./limit-request.ts";
import { PulseMeter } from "./pulse-meter.ts";

/** HTTP to one backend, on kept-alive connections. It sends no Origin and follows no redirect. */
export class HttpClient {
  readonly url: string;
  readonly scrub: Scrub;
  readonly meter = new PulseMeter();
  readonly #headers: Record<string, string>;
  readonly #settings: Settings;
  readonly #module: typeof http | typeof https;
  readonly #agent: http.Agent;
  readonly #singleUseAgent: http.Agent;
  #closed = false;

  constructor(settings: Settings) {
    const { headers, ...trust } = accessOf(settings);
    this.url = settings.url;
    this.scrub = scrubberOf(settings.keys);
    this.#settings = settings;
    this.#headers = headers;
    this.#module = settings.url.startsWith("https:") ? https : http;
    this.#agent = new this.#module.Agent({ keepAlive: true, maxFreeSockets: 8, ...trust });
    this.#singleUseAgent = new this.#module.Agent({ keepAlive: false, ...trust });
  }

  get isClosed(): boolean {
    return this.#closed;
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
        const { statusCode: status = 0, headers } = response;
        // Only a redirect's path is ever shown, and its query may be a signature that has to stay whole.
        if (headers.location) headers.location = headers.location.replace(/^[^?]*/, this.scrub);
        resolve({ route, status, headers, text: status < 300 ? text : this.#scrubBody(text) });
      });
    });
  }

  // Before anything cuts it short, and with it a key.
  #scrubBody(text: string): string {
    const value = tryParse(text);
    return value === undefined ? this.scrub(text) : stringifyJson(scrubJson(value, this.scrub));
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

  #request({ path, body, headers, signal, once, headersOnly }: Call): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw closedFailure(this.url);
      const content = body?.content;
      const request = this.#module.request(this.url + path, {
        agent: once ? this.#singleUseAgent : this.#agent,
        method: body ? "POST" : headersOnly ? "HEAD" : "GET",
        headers: {
          ...this.#headers,
          ...headers,
          ...(body && { "content-type": body.type, "content-length": body.content.length }),
        },
        signal,
      });
      const state = limitRequest(request, this.#settings);
      request.on("error", (error) =>
        reject(this.#failure(error, { sent: state.connected, reused: request.reusedSocket })),
      );
      request.on("response", (response) => {
        if ([502, 503, 504].includes(response.statusCode ?? 0)) this.meter.onOutage();
        else this.meter.onAnswer();
        // A refusal can come while a large body is still going out.
        response.on("end", () => request.writableEnded || request.destroy());
        resolve(response);
      });
      if (!content || Buffer.isBuffer(content)) return void request.end(content);
      const source = Readable.from(content.chunks(), { objectMode: false }).on("error", () =>
        request.destroy(unreadableInput()),
      );
      source.pipe(request).on("close", () => source.destroy());
    });
  }

  #failure(error: Error, state: { sent: boolean; reused: boolean }): BackendError {
    if (error instanceof BackendError) return error;
    if (this.#closed) return closedFailure(this.url);
    const failure = new ConnectionError(this.url, error, state);
    if (!failure.stale && error.name !== "AbortError") this.meter.onOutage();
    return failure;
  }
}
