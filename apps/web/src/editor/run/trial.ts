import type { Template } from "@gesso/templates";
import type { Problem } from "@gesso/templates/edit";
import { useStore } from "zustand";
import { createStore } from "zustand/vanilla";
import type { Progress } from "../../runs/progress.ts";
import type { RunDetail } from "../../runs/run.ts";
import { meaningOf } from "../check/meaning.ts";
import { perEditor } from "../check/per-editor.ts";
import type { Media, NodeMarks } from "../store/state.ts";
import { useEditor } from "../store/use-editor.ts";

/** A run that was started from the draft, and the template that was sent for it. */
export interface Started {
  id: string;
  sent: Template;
}

/** The draft's runs, as far as the editor shows them. Nodes go by flat id. */
export interface Trial {
  /** The runs that have yet to end, oldest first. */
  queue: Started[];
  /** The run in flight, or else the last to end. */
  shown: { run: RunDetail; sent: Template; progress: Progress } | undefined;
  running: ReadonlyMap<string, NonNullable<NodeMarks["run"]>>;
  previews: ReadonlyMap<string, Media[]>;
  /** What each node last gave. It stays until the node gives something else. */
  results: ReadonlyMap<string, Media[]>;
  /** Why the latest run failed or was refused, until the draft changes. */
  problems: Problem[];
  wasRefused: boolean;
  /** Why the run that was last asked for did not start. */
  refusal?: string;
}

/** An editor's runs. */
export const trialOf = perEditor((editor) => {
  const store = createStore<Trial>(() => ({
    queue: [],
    shown: undefined,
    running: new Map(),
    previews: new Map(),
    results: new Map(),
    problems: [],
    wasRefused: false,
  }));
  meaningOf(editor).subscribe(({ places }, old) => {
    const { results, running, problems } = store.getState();
    if (places.graph === old.places.graph || results.size + running.size + problems.length === 0) return;
    store.setState({
      // A later node with the id of a deleted one must not show its picture.
      results: new Map([...results].filter(([node]) => places.locate(node))),
      running: new Map([...running].filter(([, { state }]) => state === "running")),
      problems: [],
    });
  });
  return store;
});

/** A part of what is known of the draft's runs. */
export function useTrial<T>(pick: (trial: Trial) => T): T {
  return useStore(trialOf(useEditor()), pick);
}
