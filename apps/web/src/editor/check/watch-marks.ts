import { trialOf } from "../run/trial.ts";
import type { Editor } from "../store/editor.ts";
import { allProblems } from "./all-problems.ts";
import { checksOf } from "./checks.ts";
import { computeMarks } from "./compute-marks.ts";
import { meaningOf } from "./meaning.ts";

/** Keeps `state.marks` current. Returns a function that stops it. */
export function watchMarks(editor: Editor): () => void {
  const [meaning, checks, trial] = [meaningOf(editor), checksOf(editor), trialOf(editor)];

  function update(): void {
    const { template, path, marks: old } = editor.state;
    const { running, results, previews, problems: ofRun, wasRefused } = trial.getState();
    // An empty socket shows for itself. It is marked only once it has stopped a run.
    const problems = allProblems(checks.getState().problems, ofRun).filter((each) => wasRefused || !each.isUnfinished);
    const media = new Map([...results, ...previews]);
    const marks = computeMarks(path, { ...template, ...meaning.getState(), problems, running, media }, old);
    if (marks !== old) editor.show({ marks });
  }

  const stops = [
    meaning.subscribe(update),
    checks.subscribe((now, old) => now.problems !== old.problems && update()),
    trial.subscribe(update),
    editor.store.subscribe(({ template: { params, outputs }, path }, old) => {
      if (params !== old.template.params || outputs !== old.template.outputs || path !== old.path) update();
    }),
  ];
  update();
  return () => {
    for (const stop of stops) stop();
  };
}
