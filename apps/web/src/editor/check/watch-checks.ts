import type { Editor } from "../store/editor.ts";
import type { CheckAnswer, CheckRequest } from "./check.worker.ts";
import { checksOf } from "./checks.ts";
import { meaningOf } from "./meaning.ts";

/** How long edits must pause before a check, in milliseconds. */
const PAUSE_MS = 250;

/** Checks the draft in a worker after each change of meaning, one check at a time. Returns a function that stops it. */
export function watchChecks(editor: Editor): () => void {
  const checks = checksOf(editor);
  let worker: Worker | undefined;
  let sent: CheckRequest["catalogs"];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [isBusy, isDue] = [false, false];

  function schedule(): void {
    isDue = true;
    if (checks.getState().status === "current") checks.setState({ status: "stale" });
    clearTimeout(timer);
    timer = setTimeout(send, PAUSE_MS);
  }

  function send(): void {
    const { template, catalog, backend } = editor.state;
    if (isBusy || !backend) return;
    [isBusy, isDue] = [true, false];
    const catalogs =
      sent?.catalog === catalog && sent.backend === backend.catalog ? undefined : { catalog, backend: backend.catalog };
    sent = catalogs ?? sent;
    worker ??= start();
    worker.postMessage({ template, catalogs } satisfies CheckRequest);
  }

  function start(): Worker {
    const started = new Worker(new URL("./check.worker.ts", import.meta.url), { type: "module" });
    started.onmessage = ({ data }: MessageEvent<CheckAnswer>) => receive(data);
    started.onerror = () => {
      started.terminate();
      [worker, sent] = [undefined, undefined];
      receive({ failure: "The checker could not be loaded. It tries again at your next edit." });
    };
    return started;
  }

  function receive(answer: CheckAnswer): void {
    isBusy = false;
    if (isDue) schedule();
    else if ("review" in answer) checks.setState({ ...answer.review, status: "current", failure: undefined });
    else checks.setState({ problems: [], suggestions: [], status: "current", failure: answer.failure });
  }

  const stops = [
    meaningOf(editor).subscribe(schedule),
    editor.store.subscribe(({ template, backend }, old) => {
      const parts = ["params", "outputs", "presets", "samples", "policy", "title", "description"] as const;
      if (backend !== old.backend || parts.some((part) => template[part] !== old.template[part])) schedule();
    }),
  ];
  schedule();
  return () => {
    for (const stop of stops) stop();
    clearTimeout(timer);
    worker?.terminate();
  };
}
