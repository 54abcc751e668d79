import { type Catalog, findClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import type { Finding } from "../finding.ts";
import { getOwn } from "../json/records.ts";
import { isLink, nodeLabel, type Prompt } from "../prompt/prompt.ts";
import { error, findingAt, type Place, type Problem } from "../wording.ts";
import { checkNode } from "./check-node.ts";
import { missingClass } from "./missing-class.ts";
import { walkUpstream } from "./walk-upstream.ts";

/**
 * Checks a prompt as ComfyUI's server does, and reports every problem at once. What the server refuses is an error;
 * a plain mistake that it lets through is a warning. Only nodes that feed an output have their inputs checked.
 */
export function validate(prompt: Prompt, catalog: Catalog): Finding[] {
  const classOf = (id: string) => findClass(catalog, getOwn(prompt, id)?.class_type ?? "");
  const place = (id: string, input?: string): Place => {
    const node = getOwn(prompt, id);
    return { node: id, title: node?._meta?.title || node?.class_type || "Node", input };
  };
  const ids = Object.keys(prompt);
  const unknown = ids.filter((id) => !classOf(id));
  const explain = missingClass(catalog);
  const findings = unknown.map((id) => findingAt(place(id), explain(getOwn(prompt, id)?.class_type ?? "")));
  const outputs = ids.filter((id) => classOf(id)?.isOutput);
  if (outputs.length === 0 && unknown.length === 0) {
    const message = "The workflow has no output node, so nothing would run. Add one, such as Save Image, or unmute it.";
    findings.push({ ...error("prompt_no_outputs", message), node: null, input: null });
  }

  const sources = (id: string, declaredOnly: boolean) => {
    const inputs = getOwn(prompt, id)?.inputs ?? {};
    const nodeClass = declaredOnly && classOf(id);
    const values = nodeClass
      ? inputSpecs(nodeClass, inputs).map(({ name }) => getOwn(inputs, name))
      : Object.values(inputs);
    return values.flatMap((value) => (isLink(value) && Object.hasOwn(prompt, value[0]) ? [value[0]] : []));
  };
  const checked = walkUpstream(outputs, (id) => sources(id, true));
  // These run too, or may: what feeds an undeclared input, or a node of an unknown class. The server does not check them.
  const running = walkUpstream([...outputs, ...unknown], (id) => sources(id, false));
  for (const [id, node] of Object.entries(prompt)) {
    const nodeClass = running.reached.has(id) && classOf(id);
    for (const [input, problem] of nodeClass ? checkNode(node, nodeClass, { prompt, catalog }) : []) {
      findings.push(
        findingAt(place(id, input), checked.reached.has(id) ? problem : { ...problem, severity: "warning" }),
      );
    }
  }
  for (const cycle of running.cycles) {
    const problem = cycleProblem(prompt, cycle);
    for (const id of cycle.slice(0, LONGEST_CYCLE)) findings.push(findingAt(place(id), problem));
  }
  return findings;
}

/** How many nodes of a loop are named. */
const LONGEST_CYCLE = 12;

function cycleProblem(prompt: Prompt, cycle: string[]): Problem {
  const names = cycle.slice(0, LONGEST_CYCLE).map((id) => nodeLabel(prompt, id));
  const loop = [...names, cycle.length > LONGEST_CYCLE ? "…" : names[0]].join(" ← ");
  return error("dependency_cycle", `feeds itself: ${loop}. Remove one of these wires.`);
}
