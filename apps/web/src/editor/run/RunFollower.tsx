import { useEffect, useRef } from "react";
import { isActive } from "../../runs/run.ts";
import { useLiveRun } from "../../runs/use-live-run.ts";
import type { Media } from "../store/state.ts";
import { useEditor } from "../store/use-editor.ts";
import { readResults } from "./read-results.ts";
import { type Started, type Trial, trialOf } from "./trial.ts";

/** Follows one run until it ends, and tells the nodes. It draws nothing. */
export function RunFollower({ id, sent }: Started) {
  const editor = useEditor();
  const { query, progress } = useLiveRun(id);
  const run = query.data;
  const { node, step, preview, waiting } = progress;
  const previewed = useRef<{ url?: string; previews: Trial["previews"] }>({ previews: new Map() });

  useEffect(() => {
    if (!run || !isActive(run)) return;
    // A preview stays on the node that was running when it came.
    if (node && preview && preview !== previewed.current.url) {
      const media: Media = { kind: "image", url: preview, name: "Preview", isPlaceholder: run.placeholder };
      previewed.current = { url: preview, previews: new Map([[node.id, [media]]]) };
    }
    const fraction = step && step.max > 0 ? step.value / step.max : undefined;
    trialOf(editor).setState({
      shown: { run, sent, progress: { node, step, waiting } },
      running: new Map(node && [[node.id, { state: "running", progress: fraction }]]),
      previews: previewed.current.previews,
    });
  }, [editor, run, sent, node, step, preview, waiting]);

  useEffect(() => {
    if (!run || isActive(run)) return;
    let isCurrent = true;
    void readResults(run, sent).then((results) => {
      if (!isCurrent) return;
      const { error } = run;
      trialOf(editor).setState((trial) => ({
        queue: trial.queue.filter((started) => started.id !== run.id),
        shown: { run, sent, progress: {} },
        refusal: undefined,
        running: new Map(error?.node ? [[error.node, { state: "failed", message: error.message }]] : []),
        previews: new Map(),
        results: new Map([...trial.results, ...results]),
        problems: error
          ? [
              {
                severity: "error",
                code: error.code,
                node: error.node,
                input: null,
                message: error.message,
                remedies: [],
              },
            ]
          : [],
      }));
      if (error) editor.show({ panel: { tab: "problems" } });
    });
    return () => {
      isCurrent = false;
    };
  }, [editor, run, sent]);
  return null;
}
