import { trialOf } from "../run/trial.ts";
import type { Editor } from "../store/editor.ts";
import { allProblems } from "./all-problems.ts";
import { checksOf } from "./checks.ts";
import { computeMarks } from "./compute-marks.ts";
import { meaningOf } from "./meaning.ts";

/** Keeps `state.marks` current. Returns a function that stops it. */
export function watchMarks(editor: Editor): () => void {
  const [meaning, checks, trial] = [meaningOf(editor), checksOf(editor), trialOf(editor)];
  let last: unknown[] = [];

  function update(): void {
    const { template, path, marks: old } = editor.state;
    const basis = [
      meaning.getState(),
      checks.getState().problems,
      trial.getState(),
      template.params,
      template.outputs,
      path,
    ];
    if (basis.every((part, at) => part === last[at])) return;
    last = basis;
    const { running, results, previews, problems: ofRun, wasRefused } = trial.getState();
    // An empty socket shows for itself. It is marked only once it has stopped a run.
    const problems = allProblems(checks.getState().problems, ofRun).filter((each) => wasRefused || !each.isUnfinished);
    const media = new Map([...results, ...previews]);
    const marks = computeMarks(path, { ...template, ...meaning.getState(), problems, running, media }, old);
    if (marks !== old) editor.show({ marks });
  }

  const stops = [meaning, checks, trial, editor.store].map((store) => store.subscribe(update));
  update();
  return () => {
    for (const stop of stops) stop();
  };
}
