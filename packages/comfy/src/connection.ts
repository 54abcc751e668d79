import { isJsonObject, type JsonObject } from "@gesso/graph-core";
import type { LogLine } from "./inspection/inspection.ts";
import { readLog } from "./inspection/read-log.ts";
import { JobBoard } from "./jobs/job-board.ts";
import { QueueReader } from "./jobs/queue-reader.ts";
import type { Settings } from "./options.ts";
import { notComfyui } from "./transport/failures.ts";
import { HttpClient } from "./transport/http-client.ts";
import { LiveSocket } from "./transport/live-socket.ts";

/** Everything held open to one backend. */
export class Connection {
  readonly settings: Settings;
  readonly http: HttpClient;
  readonly socket: LiveSocket;
  readonly queue: QueueReader;
  readonly board = new JobBoard();
  #socketRefusedUntil = 0;
  #stats: { gaps: number; value: JsonObject } | undefined;
  #log: { asked: number; epoch: number; lines: Promise<LogLine[]> } | undefined;

  constructor(settings: Settings) {
    this.settings = settings;
    this.http = new HttpClient(settings);
    this.queue = new QueueReader(this.http);
    this.socket = new LiveSocket(settings, {
      onFrame: (frame) => {
        if (frame.kind === "queue") this.http.meter.onStatus(frame.jobs);
        this.board.onFrame(frame);
      },
      onGap: () => {
        this.http.meter.onGap();
        this.board.onGap();
      },
    });
  }

  /** Resolves once the backend is known to be up. Behind a proxy that passes no WebSocket, HTTP alone will do. */
  async connect(): Promise<void> {
    if (this.socket.isOpen) return;
    const trySocket = Date.now() >= this.#socketRefusedUntil;
    if (trySocket && (await this.socket.open())) return;
    await this.systemStats();
    if (trySocket) this.#socketRefusedUntil = Date.now() + this.settings.heartbeatMs;
  }

  /** Tries for a socket in the background. If the backend is down, the caller's next call reports it. */
  reopenSocket(): void {
    if (Date.now() >= this.#socketRefusedUntil) this.connect().catch(() => {});
  }

  async systemStats(): Promise<JsonObject> {
    const stats = await this.http.json({ path: "/system_stats" });
    if (!isJsonObject(stats.system ?? null)) throw notComfyui(this.settings.url, "/system_stats describes no system");
    return stats;
  }

  async lastSystemStats(): Promise<JsonObject> {
    const gaps = this.socket.isOpen ? this.board.gaps : undefined;
    if (this.#stats && this.#stats.gaps === gaps) return this.#stats.value;
    const value = await this.systemStats();
    if (gaps !== undefined) this.#stats = { gaps, value };
    return value;
  }

  /** The backend's log, read at most once in `quietMs` for all jobs. Empty if it cannot be had. */
  recentLog(): Promise<LogLine[]> {
    const { epoch } = this.http.meter.pulse;
    if (this.#log?.epoch !== epoch || Date.now() - this.#log.asked >= this.settings.quietMs) {
      const lines = readLog(this.http).catch(() => null);
      this.#log = { asked: Date.now(), epoch, lines: lines.then((read) => read ?? []) };
    }
    return this.#log.lines;
  }

  async close(): Promise<void> {
    this.http.close();
    this.board.onGap();
    await this.socket.close();
  }
}
