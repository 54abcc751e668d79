import type { Catalog, Finding, Target } from "@gesso/graph-core";
import { checkWorkflow, compileAnyway, DEFAULT_LIMITS } from "@gesso/graph-core";
import { titleFromName } from "../address.ts";
import { valueAt } from "../params/assign.ts";
import { type Param, takesFile } from "../params/param.ts";
import { suggest } from "../suggest/suggest.ts";
import type { Template } from "../template.ts";
import { targetKey } from "../wiring.ts";
import { findingProblem } from "./finding-problem.ts";
import { idleParams } from "./idle-params.ts";
import { usualName } from "./name-param.ts";
import { Places } from "./places.ts";
import type { Problem } from "./problem.ts";
import { secretsIn } from "./secrets-in.ts";
import { readSentName } from "./sent-name.ts";
import { templateProblems } from "./template-problems.ts";

/** What a check says of a draft. Plain data. */
export interface Review {
  /** Errors first. */
  problems: Problem[];
  /** Parameters that it could have besides. */
  suggestions: Param[];
}

/** Checks a draft, however unfinished. It is compiled with `catalog`, and validated against `backend` if there is one. */
export function findProblems(
  template: Template,
  { catalog, backend = catalog }: { catalog: Catalog; backend?: Catalog },
): Review {
  const { graph, params } = template;
  const places = new Places(graph, catalog);
  const compiled = compileAnyway(graph, catalog, DEFAULT_LIMITS);
  const isRefused = compiled.findings.some(({ severity }) => severity === "error");
  const findings = checkWorkflow(
    { graph, compiled: isRefused ? { ...compiled, prompt: null } : compiled },
    { catalog: backend },
  );
  const uploads = new Set(params.filter(takesFile).flatMap(({ targets }) => targets.map(targetKey)));
  // A run sends a parameter's file, and one that was uploaded into its node.
  const isSent = (target: Target, code: string) =>
    uploads.has(targetKey(target)) ||
    (code === "file_not_listed" && readSentName(valueAt(compiled.prompt, target)) !== undefined);
  const applies = ({ node, input, code }: Finding) =>
    code === "prompt_no_outputs"
      ? Object.keys(graph.nodes).length > 0
      : node === null || input === null || !isSent({ node, input }, code);
  const secrets = secretsIn(template, catalog).findings;
  const problems = [
    ...[...secrets, ...findings.filter(applies)].map((finding) => findingProblem(finding, places)),
    ...templateProblems(template, compiled.prompt, places),
  ];
  if (!problems.some(({ isUnfinished }) => isUnfinished))
    problems.push(...idleParams(template, { ...compiled, catalog }, places));

  const taken = new Set(params.flatMap(({ targets }) => targets.map(targetKey)));
  const suggestions = suggest(graph, { ...compiled, catalog })
    .params.filter(({ targets }) => !targets.some((target) => taken.has(targetKey(target))))
    .map((param) => {
      const name = usualName(param.name);
      return name === param.name ? param : { ...param, name, label: titleFromName(name) };
    });
  const rank = ({ severity, isUnfinished }: Problem) => (isUnfinished ? 1 : severity === "error" ? 0 : 2);
  return { problems: problems.toSorted((a, b) => rank(a) - rank(b)), suggestions };
}
