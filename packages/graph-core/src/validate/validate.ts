import type { Catalog } from "../catalog/catalog.ts";
import type { Finding } from "../finding.ts";
import { fixPrompt } from "../fix/fix-prompt.ts";
import type { Prompt } from "../prompt/prompt.ts";
import { error, findingAt, type Problem, warning } from "../wording.ts";
import { checkNode } from "./check-node.ts";
import { checkRetired } from "./check-retired.ts";
import { missingClass } from "./missing-class.ts";
import { wireOffers } from "./offer-wire.ts";
import { declaredSources, type IndexedNode, indexPrompt, labelOf, type PromptIndex, titleOf } from "./prompt-index.ts";
import { type Upstream, walkUpstream } from "./walk-upstream.ts";

/**
 * Checks a prompt as ComfyUI's server does, and reports every problem at once. What the server refuses is an error;
 * a plain mistake that it lets through is a warning. Only nodes that feed an output have their inputs checked.
 */
export function validate(prompt: Prompt, catalog: Catalog): Finding[] {
  const index = indexPrompt(prompt, catalog);
  const explain = missingClass(catalog);
  const findings: Finding[] = [];
  for (const at of index.values()) {
    if (!at.nodeClass)
      findings.push(place(at, checkRetired(at.node, catalog) ?? explain({ class: at.node.class_type })));
  }
  // A retired node is checked as what it will become.
  const replacements = findings.flatMap(({ fix }) => fix ?? []);
  const current = replacements.length > 0 ? indexPrompt(fixPrompt(prompt, replacements), catalog) : index;
  return findings.concat(checkInputs(current, catalog));
}

function checkInputs(index: PromptIndex, { listsFiles }: Catalog): Finding[] {
  const nodes = [...index.values()];
  const outputs = nodes.filter(({ nodeClass }) => nodeClass?.isOutput);
  const unknown = nodes.filter(({ nodeClass }) => !nodeClass);
  if (outputs.length + unknown.length === 0) {
    const message = "The workflow has no output node, so nothing would run. Add one, such as Save Image, or unmute it.";
    return [{ ...error("prompt_no_outputs", message), node: null, input: null }];
  }
  // These run too, or may: what feeds an undeclared input, or a node of an unknown class. The server does not check them.
  const running = walkUpstream([...outputs, ...unknown], (at) => at.sources);
  let walked: Upstream<IndexedNode> | undefined;
  const checked = () => {
    walked ??= walkUpstream(outputs, (at) => declaredSources(at, index));
    return walked;
  };
  const scope = { index, listsFiles, offerWire: wireOffers(index) };
  const findings: Finding[] = [];
  for (const at of nodes) {
    if (!at.nodeClass || !running.reached.has(at)) continue;
    for (const [input, problem] of checkNode(at, scope)) {
      const isWarning = problem.severity === "warning" || !checked().reached.has(at);
      findings.push(place(at, isWarning ? { ...problem, severity: "warning" } : problem, input));
    }
  }
  if (running.cycles.length === 0) return findings;
  const refused = new Set(checked().cycles.flat());
  const unseen = running.cycles.filter((cycle) => !cycle.some((at) => refused.has(at)));
  return findings.concat(
    checked().cycles.flatMap((cycle) => cycleFindings(cycle, error)),
    unseen.flatMap((cycle) => cycleFindings(cycle, warning)),
  );
}

function place(at: IndexedNode, problem: Problem, input?: string): Finding {
  return findingAt({ node: at.id, title: titleOf(at), input }, problem);
}

/** How many nodes of a loop are named. */
const LONGEST_CYCLE = 12;

function cycleFindings(cycle: IndexedNode[], severity: typeof error): Finding[] {
  const named = cycle.slice(0, LONGEST_CYCLE);
  const names = named.map(labelOf);
  const loop = [...names, cycle.length > LONGEST_CYCLE ? "…" : names[0]].join(" ← ");
  const problem = severity("dependency_cycle", `feeds itself: ${loop}. Remove one of these wires.`);
  return named.map((at, step) => {
    const source = cycle[(step + 1) % cycle.length];
    const wire = Object.entries(at.node.inputs).find(([, value]) => Array.isArray(value) && value[0] === source?.id);
    return place(at, problem, wire?.[0]);
  });
}
