import type { Editor } from "../store/editor.ts";
import type { DraftSync } from "./draft-sync.ts";
import { answerRoll } from "./roll-call.ts";

const POLL_MS = 4000;

/** Makes a draft save as it is edited and as its page goes away, retry, and listen for other tabs. Returns what stops it. */
export function driveSync(sync: DraftSync, editor: Editor): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const tabs = new BroadcastChannel("gesso.drafts");
  const keep = afterPause(() => void sync.keep(), { pauseMs: 100, mostMs: 2000 });
  const save = afterPause(() => void sync.sync({ ask: false }), { pauseMs: 600, mostMs: 5000 });
  let isAsking = false;
  const ask = () => {
    const { clash, isUnsent, failure } = sync.state;
    const isDue = isUnsent ? !clash && !save.isWaiting() : !document.hidden || failure;
    if (isAsking || !isDue) return;
    isAsking = true;
    void sync.sync().finally(() => {
      isAsking = false;
    });
  };

  const stops = [
    answerRoll(sync.writer),
    editor.store.subscribe(({ template }, before) => {
      if (template === before.template || !sync.notice()) return;
      keep.soon();
      save.soon();
    }),
    sync.store.subscribe(({ id, stamp, base }, before) => {
      if (stamp !== before.stamp || base !== before.base) tabs.postMessage(id);
    }),
  ];
  const poll = setInterval(ask, POLL_MS);
  tabs.addEventListener("message", ({ data }) => data === sync.state.id && ask());
  for (const type of ["online", "focus"]) window.addEventListener(type, ask, { signal });
  const leave = () => {
    keep.now();
    save.now();
  };
  document.addEventListener("visibilitychange", () => (document.hidden ? leave() : ask()), { signal });
  window.addEventListener("pagehide", () => void sync.keep(), { signal });
  window.addEventListener(
    "beforeunload",
    (event) => {
      void sync.keep();
      if (sync.state.isUnsent && !sync.state.isKept) event.preventDefault();
    },
    { signal },
  );
  void sync.sync({ ask: false });

  return () => {
    for (const stop of stops) stop();
    listening.abort();
    clearInterval(poll);
    tabs.close();
    leave();
  };
}

/** Runs once calls have paused, but at least every `mostMs`, so that a long drag neither stutters nor goes unsaved. */
function afterPause(run: () => void, { pauseMs, mostMs }: { pauseMs: number; mostMs: number }) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let due = 0;
  const now = () => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    run();
  };
  const soon = () => {
    if (timer === undefined) due = performance.now() + mostMs;
    clearTimeout(timer);
    timer = setTimeout(now, Math.min(pauseMs, due - performance.now()));
  };
  return { now, soon, isWaiting: () => timer !== undefined };
}
