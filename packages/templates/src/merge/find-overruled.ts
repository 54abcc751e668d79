import type { Json } from "@gesso/graph-core";
import { getOwn, isLink, sameJson } from "@gesso/graph-core";
import type { Conflict } from "@gesso/graph-core/compare";
import { SIDES } from "@gesso/graph-core/compare";
import { valueAt } from "../params/assign.ts";
import type { Template } from "../template.ts";
import type { Field } from "./field-id.ts";
import { fieldId, fieldIn } from "./field-id.ts";
import { nodeInDispute } from "./node-in-dispute.ts";
import type { Attempt } from "./remedies.ts";
import type { Stage } from "./stage.ts";

/** An orphan that was settled, and what each of its two options gave. */
export interface Fork {
  id: string;
  chosen: Attempt;
  rejected: Attempt;
}

/** A merge before its orphans were settled, the choices between them, and where those led. */
export interface Course {
  first: Attempt;
  forks: Fork[];
  last: Attempt;
}

/** The ids of the settled conflicts whose choice the merge no longer honours. */
export function findOverruled(conflicts: Conflict[], { first, forks, last }: Course): Set<string> {
  const [was, now] = [cellsOf(first.template), cellsOf(last.template)];
  const { three, workflow } = last.stage;
  const takenWhole = SIDES.find((side) => three[side].template.graph === workflow.graph);
  const isUndone = (conflict: Conflict) => {
    const { id, kind, choice } = conflict;
    if (choice === undefined || kind === "orphan") return false;
    if (fieldIn(conflict)) return !sameJson(was.get(id), now.get(id));
    if (takenWhole && choice !== takenWhole) return true;
    return !sameJson(outcomeOf(conflict, first), outcomeOf(conflict, last));
  };
  const isReversed = (fork: Fork) => {
    const [chosen, rejected] = [cellsOf(fork.chosen.template), cellsOf(fork.rejected.template)];
    return [...chosen.keys(), ...rejected.keys()].some(
      (key) => !sameJson(chosen.get(key), rejected.get(key)) && sameJson(now.get(key), rejected.get(key)),
    );
  };
  return new Set([...conflicts.filter(isUndone), ...forks.filter(isReversed)].map(({ id }) => id));
}

/** All that settling an orphan can alter, by `fieldId`. Nodes have other ids on each stage, so they are only counted. */
function cellsOf({ params, outputs, presets, samples, policy }: Template): Map<string, Json | undefined> {
  const cells = new Map<string, Json | undefined>();
  const file = (part: Field["part"], name: string | null, whole: Json, fields: Record<string, Json | undefined>) => {
    for (const [field, value] of [[null, whole] as const, ...Object.entries(fields)])
      cells.set(fieldId({ part, name, field }), value);
  };
  for (const { name, type, targets, ...rest } of params)
    file("param", name, type, { ...rest, targets: targets.length });
  for (const { name, optional } of outputs) file("output", name, true, { node: true, optional });
  for (const { name, values } of presets) file("preset", name, true, values);
  for (const { name, preset, inputs } of samples) file("sample", name, true, { ...inputs, "its preset": preset });
  const { tokens, ...rules } = policy ?? {};
  file("policy", null, true, { ...tokens, ...rules });
  return cells;
}

/** What became of the node or the input of a graph's conflict, in terms that are the same on any stage. */
function outcomeOf(conflict: Conflict, { stage, template }: Attempt): Json {
  const prompt = stage.workflow.prompt ?? {};
  const { input } = conflict;
  if (conflict.node === null)
    return Object.keys(prompt)
      .map((id) => originOf(id, stage))
      .sort();
  const { node } = nodeInDispute(conflict, stage);
  if (node === undefined || !getOwn(prompt, node)) return false;
  if (input === null) return true;
  const value = valueAt(prompt, { node, input });
  if (isLink(value)) return [originOf(value[0], stage), value[1]];
  // A parameter's default is what runs, whatever the graph has.
  const param = template.params.find(({ targets }) => targets.some((at) => at.node === node && at.input === input));
  return [param?.default ?? value ?? null];
}

function originOf(node: string, stage: Stage): string {
  const which = (["base", ...SIDES] as const).find((each) => stage.idIn(each, node) !== undefined);
  return which ? `${which} ${stage.idIn(which, node)}` : node;
}
