import { randomUUID } from "node:crypto";
import { stringifyJson } from "@gesso/graph-core";
import WebSocket from "ws";
import { accessOf } from "../access/access-of.ts";
import type { Settings } from "../options.ts";
import { type Frame, readFrame } from "../replies/read-frame.ts";

/** Who is told what happens on the socket. */
export interface SocketListener {
  onFrame(frame: Frame): void;
  /** An open socket closed, so frames may have been missed. */
  onGap(): void;
}

/** The one WebSocket to a backend. It opens on demand, always under the same client id, and never throws. */
export class LiveSocket {
  readonly clientId = `gesso-${randomUUID()}`;
  readonly #settings: Settings;
  readonly #listener: SocketListener;
  readonly #access: ReturnType<typeof accessOf>;
  #current: { socket: WebSocket; ready: Promise<boolean>; gone: Promise<void> } | null = null;
  #greeted = false;
  #closed = false;

  constructor(settings: Settings, listener: SocketListener) {
    this.#settings = settings;
    this.#listener = listener;
    this.#access = accessOf(settings);
  }

  get isOpen(): boolean {
    return this.#greeted && this.#current?.socket.readyState === WebSocket.OPEN;
  }

  /** Opens the socket unless it is open or opening, and says whether ComfyUI greeted us on it. */
  async open(): Promise<boolean> {
    // ComfyUI unregisters a client id when any socket of that id closes, so two must never overlap.
    if (this.#current && this.#current.socket.readyState > WebSocket.OPEN) await this.#current.gone;
    if (this.#closed) return false;
    this.#current ??= this.#dial();
    return this.#current.ready;
  }

  /** Drops the socket, so that the next `open` makes a new one. */
  drop(): void {
    this.#current?.socket.terminate();
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.drop();
    await this.#current?.gone;
  }

  #dial() {
    const { url, connectTimeoutMs, heartbeatMs, maxReplyBytes } = this.#settings;
    const socket = new WebSocket(`${url.replace(/^http/, "ws")}/ws?clientId=${this.clientId}`, {
      ...this.#access,
      perMessageDeflate: false,
      maxPayload: maxReplyBytes,
    });
    let heard = true;
    const deadline = setTimeout(() => socket.terminate(), connectTimeoutMs);
    const heartbeat = setInterval(() => {
      if (socket.readyState !== WebSocket.OPEN) return;
      if (heard) socket.ping();
      else socket.terminate();
      heard = false;
    }, heartbeatMs);

    // "close" always follows, and an HTTP call explains the cause better.
    socket.on("error", () => {});
    socket.on("pong", () => {
      heard = true;
    });
    socket.on("open", () => {
      socket.send(stringifyJson({ type: "feature_flags", data: { supports_preview_metadata: true } }));
    });
    const greeting = new Promise<true>((resolve) => {
      socket.on("message", (data, isBinary) => {
        heard = true;
        const frame = Buffer.isBuffer(data) ? readFrame(data, isBinary) : null;
        if (frame?.kind === "queue" && !this.#greeted) {
          this.#greeted = true;
          clearTimeout(deadline);
          resolve(true);
        }
        if (frame) this.#listener.onFrame(frame);
      });
    });
    const gone = new Promise<void>((resolve) => {
      socket.on("close", () => {
        clearTimeout(deadline);
        clearInterval(heartbeat);
        const wasOpen = this.#greeted;
        this.#greeted = false;
        this.#current = null;
        if (wasOpen) this.#listener.onGap();
        resolve();
      });
    });
    return { socket, gone, ready: Promise.race([greeting, gone.then(() => false)]) };
  }
}
