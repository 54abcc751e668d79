import type { JobEvent } from "@gesso/comfy";
import { childAbort } from "../../child-abort.ts";
import { type Execution, RunFailure, type SentJob, Setback } from "./execution.ts";
import { stopJob } from "./stop-job.ts";

// A ComfyUI whose worker has died takes a cancel and then lists the job as running for ever.
const CANCEL_GRACE_MS = 30_000;
const LOOK_ELSEWHERE_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Decides when to stop waiting for a job: it was canceled, its time is up, or its backend is gone and another is not. */
export class JobGuard {
  /** Why the job was given up, unless it was canceled. */
  verdict: RunFailure | Setback | undefined;
  /** The backend has been told to stop it. */
  isStopping = false;
  readonly #execution: Execution;
  readonly #job: SentJob;
  readonly #waiting: AbortController;
  readonly #timers = new Map<"limit" | "gone" | "grace", NodeJS.Timeout>();

  constructor(execution: Execution, job: SentJob) {
    this.#execution = execution;
    this.#job = job;
    this.#waiting = childAbort(execution.deps.stopping);
    if (execution.canceled.aborted) this.#stop();
    execution.canceled.addEventListener("abort", this.#stop);
  }

  /** Aborted when there is no point in waiting longer. */
  get signal(): AbortSignal {
    return this.#waiting.signal;
  }

  notice(event: JobEvent): void {
    if (event.type === "started") this.#onStart(event.at);
    if (event.type === "outage") this.#onOutage(event);
    if (event.type !== "back") return;
    this.#clear("gone");
    this.#execution.post.onWell();
  }

  release(): void {
    this.#execution.canceled.removeEventListener("abort", this.#stop);
    for (const timer of this.#timers.values()) clearTimeout(timer);
    this.#timers.clear();
    this.#waiting.abort();
  }

  #onStart(at: number): void {
    const { deps, plan, post } = this.#execution;
    const job = this.#job;
    job.startedAt ??= at;
    post.onStart();
    const limitMs = Math.min(plan.timeoutMs ?? Number.POSITIVE_INFINITY, deps.settings.runTimeoutMs);
    const source = limitMs === plan.timeoutMs ? "its `timeout`" : "GESSO_RUN_TIMEOUT_SECONDS";
    this.#after("limit", job.startedAt + limitMs - Date.now(), () => {
      this.verdict ??= new RunFailure("timeout", `The job was stopped after ${limitMs / 1000} seconds (${source}).`);
      this.#stop();
    });
  }

  #onOutage({ message, isGone, at }: JobEvent & { type: "outage" }): void {
    const { deps, plan, post } = this.#execution;
    this.#job.endedAt = at;
    post.onTrouble({ kind: "down", message });
    this.#clear("gone");
    // A backend that is only silent may still be running the job.
    if (!isGone || plan.paid) return;
    const lookElsewhere = async () => {
      const timer = this.#timers.get("gone");
      const canMove = await post.hasAlternative();
      if (this.#timers.get("gone") !== timer) return;
      if (!canMove) return this.#after("gone", LOOK_ELSEWHERE_MS, lookElsewhere);
      this.verdict ??= new Setback("gone", { code: "lost", message: `Backend "${post.backend}" is gone. ${message}` });
      this.#waiting.abort();
    };
    this.#after("gone", deps.settings.backendGoneMs, lookElsewhere);
  }

  readonly #stop = (): void => {
    if (this.isStopping) return;
    this.isStopping = true;
    const giveUp = () => this.#waiting.abort();
    this.#after("grace", Math.min(CANCEL_GRACE_MS, this.#execution.deps.settings.backendWaitMs), giveUp);
    // A backend that cannot be told to stop cannot be waited for either.
    void stopJob(this.#execution, this.#job).then((wasTold) => wasTold || giveUp());
  };

  #after(name: "limit" | "gone" | "grace", ms: number, act: () => unknown): void {
    this.#clear(name);
    this.#timers.set(name, setTimeout(act, Math.min(Math.max(0, ms), LONGEST_TIMER_MS)));
  }

  #clear(name: "limit" | "gone" | "grace"): void {
    clearTimeout(this.#timers.get(name));
    this.#timers.delete(name);
  }
}
