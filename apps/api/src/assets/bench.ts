import { type ChildProcess, fork } from "node:child_process";
import type { Delivery, Order } from "@gesso/assets";

/** The script that a worker process runs, and the flags that Node needs for it. */
export interface WorkerEntry {
  path: string;
  execArgv?: string[];
}

/** What a worker says to an order. A refusal is the picture's fault, and a fault is ours. */
export type Reply = { delivery: Delivery } | { refusal: string } | { fault: string };

/** A picture that could not be finished. The message names the cause. */
export class BadPicture extends Error {
  override name = "BadPicture";
}

/** A worker keeps its OCR engine warm between runs, and gives the memory back after this long. */
const IDLE_MS = 120_000;

/** One worker process, started when it is needed and again after it has died. It takes one order at a time. */
export class Bench {
  readonly #entry: WorkerEntry;
  readonly #timeoutMs: number;
  #child: ChildProcess | undefined;
  #idle: NodeJS.Timeout | undefined;

  constructor(entry: WorkerEntry, timeoutMs: number) {
    this.#entry = entry;
    this.#timeoutMs = timeoutMs;
  }

  async finish(order: Order, signal: AbortSignal | undefined): Promise<Delivery> {
    signal?.throwIfAborted();
    clearTimeout(this.#idle);
    try {
      const reply = await this.#ask(order, signal);
      if ("delivery" in reply) return reply.delivery;
      throw "refusal" in reply ? new BadPicture(reply.refusal) : new Error(reply.fault);
    } finally {
      this.#idle = setTimeout(() => this.dismiss(), IDLE_MS).unref();
    }
  }

  dismiss(): void {
    clearTimeout(this.#idle);
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }

  async #ask(order: Order, signal: AbortSignal | undefined): Promise<Reply> {
    const child = this.#child?.connected ? this.#child : this.#start();
    let settle: (reply: Reply) => void = () => {};
    let fail: (reason: unknown) => void = () => {};
    const reply = new Promise<Reply>((resolve, reject) => {
      [settle, fail] = [resolve, reject];
    });
    const onExit = (code: number | null, killedBy: string | null) => {
      if (!killedBy) return fail(new Error(`The pipeline worker ended with status ${code}.`));
      fail(new BadPicture(`Its worker was ended by ${killedBy}, which a picture too large for the memory can cause.`));
    };
    const onAbort = () => fail(signal?.reason);
    const seconds = this.#timeoutMs / 1000;
    const tooLong = `It was stopped after ${seconds} seconds (GESSO_PIPELINE_TIMEOUT_SECONDS).`;
    const timer = setTimeout(() => fail(new BadPicture(tooLong)), this.#timeoutMs);
    child.once("message", settle).once("exit", onExit).once("error", fail);
    signal?.addEventListener("abort", onAbort);
    // A worker that has died cannot be written to, and its exit says why.
    child.send(order, () => {});
    try {
      return await reply;
    } catch (error) {
      this.dismiss();
      throw error;
    } finally {
      clearTimeout(timer);
      child.off("message", settle).off("exit", onExit).off("error", fail);
      signal?.removeEventListener("abort", onAbort);
    }
  }

  #start(): ChildProcess {
    const { path, execArgv = [] } = this.#entry;
    this.#child = fork(path, { execArgv, serialization: "advanced", stdio: ["ignore", "ignore", "inherit", "ipc"] });
    return this.#child.on("error", () => {});
  }
}
