import type { JobEvent } from "@gesso/comfy";
import type { Prompt } from "@gesso/graph-core";
import type { Deps } from "../../deps.ts";
import { advanceRun } from "../advance-run.ts";
import type { RunEvent, RunNews } from "../run-event.ts";
import { stamp } from "../run-event.ts";

/** Writes a job's news to its run in batches, so that a fast sampler costs a few transactions a second. */
export interface Recorder {
  record(event: JobEvent): void;
  /** Ends the batches. */
  stop(): Promise<void>;
  /** Hands over what no batch has written, for the transaction that ends the attempt. */
  unwritten(): RunEvent[];
}

const BATCH_MS = 150;

/** Makes a recorder for one attempt. */
export function createRecorder(deps: Deps, runId: string, prompt: Prompt): Recorder {
  let pending: RunEvent[] = [];
  let preview: (JobEvent & { type: "preview" }) | undefined;
  let timer: NodeJS.Timeout | undefined;
  let writing = Promise.resolve();
  let stopped = false;

  function unwritten(): RunEvent[] {
    const events = pending;
    pending = [];
    return events;
  }

  async function write(): Promise<void> {
    const events = unwritten();
    const dataUrl = preview && `data:${preview.contentType};base64,${Buffer.from(preview.bytes).toString("base64")}`;
    preview = undefined;
    try {
      await advanceRun(deps, runId, {
        from: ["running"],
        events,
        also: async (tx) =>
          dataUrl &&
          tx.runPreview.upsert({
            where: { runId },
            create: { runId, dataUrl },
            update: { dataUrl },
            select: { runId: true },
          }),
      });
    } catch (error) {
      pending.unshift(...events);
      deps.log.error({ err: error, runId }, "A run's progress could not be written");
    }
  }

  return {
    unwritten,
    record(event) {
      if (stopped) return;
      if (event.type === "preview") preview = event;
      const news = toNews(event, prompt);
      const last = pending.at(-1);
      if (news?.type === "progress" && last?.type === "progress" && last.node === news.node) pending.pop();
      if (news) pending.push(stamp(news, event.at));
      timer ??= setTimeout(() => {
        timer = undefined;
        writing = writing.then(write);
      }, BATCH_MS);
    },
    stop() {
      stopped = true;
      clearTimeout(timer);
      return writing;
    },
  };
}

function toNews(event: JobEvent, prompt: Prompt): RunNews | undefined {
  switch (event.type) {
    case "cached":
      return event.nodes.length > 0 ? { type: "cached", nodes: event.nodes } : undefined;
    case "node": {
      const node = prompt[event.node];
      return { type: "node", node: event.node, title: node?._meta?.title || node?.class_type || event.node };
    }
    case "outage":
      return { type: "waiting", message: `${event.message} The run waits for it.` };
    case "progress":
      return { type: "progress", node: event.node, value: event.value, max: event.max };
    default:
      return undefined;
  }
}
