import type { Problem } from "@gesso/templates/edit";

/** The checks' problems, after those of the latest run that the checks do not already tell. */
export function allProblems(checked: Problem[], ofRun: Problem[]): Problem[] {
  const isKnown = ({ node, input, message, code }: Problem) =>
    checked.some(
      (known) =>
        known.message === message ||
        (known.severity === "error" && known.code === code && known.node === node && known.input === input),
    );
  return [...ofRun.filter((problem) => !isKnown(problem)), ...checked];
}
