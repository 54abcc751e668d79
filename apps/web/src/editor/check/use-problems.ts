import type { Problem } from "@gesso/templates/edit";
import { useMemo } from "react";
import { useTrial } from "../run/trial.ts";
import { allProblems } from "./all-problems.ts";
import { useChecks } from "./checks.ts";

/** The problems of the draft and of its latest run. What was only unfinished is an error once it has stopped a run. */
export function useProblems(): Problem[] {
  const checked = useChecks(({ problems }) => problems);
  const ofRun = useTrial(({ problems }) => problems);
  const wasRefused = useTrial((trial) => trial.wasRefused);
  return useMemo(() => {
    const problems = allProblems(checked, ofRun);
    return wasRefused ? problems.map((problem) => ({ ...problem, isUnfinished: false })) : problems;
  }, [checked, ofRun, wasRefused]);
}
