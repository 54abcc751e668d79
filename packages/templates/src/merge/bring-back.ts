import type { Graph, Prompt } from "@gesso/graph-core";
import { getOwn, isLink, nodeLabel, setOwn, withValues } from "@gesso/graph-core";
import type { Choice, MergeOptions, Place, Side, Workflow } from "@gesso/graph-core/compare";
import { diffWorkflows, mergeWorkflows, otherSide } from "@gesso/graph-core/compare";
import type { Fault } from "../find-faults.ts";
import { targetKey } from "../wiring.ts";
import { Arbiter } from "./arbiter.ts";
import type { Merging } from "./keep-frozen.ts";
import { drawnWorkflows, keepFrozen, takeWhole } from "./keep-frozen.ts";
import { nodeAt, placeOf } from "./place-of.ts";
import type { Attempt, Remedy } from "./remedies.ts";
import type { Combined } from "./stage.ts";
import { Stage } from "./stage.ts";
import { mapThree } from "./three.ts";

/** An input that no node has. In the base, it makes a node count as edited by each side that still has it. */
const MARK = "(kept)";
const MOST_NAMED = 4;

/** The ways to give a side's parameter or output back its place: by undoing the edit that took it, or else all of them. */
export function* bringBack(fault: Fault, side: Side, attempt: Attempt, merging: Merging): Generator<Remedy> {
  const { stage, template } = attempt;
  const { params, outputs } = stage.sides[side];
  const { part, name, target } = fault;
  const node = target?.node ?? template.outputs.find((output) => output.name === name)?.node ?? "";
  const isOwn = target
    ? params.some((param) => param.name === name && param.targets.some((each) => targetKey(each) === targetKey(target)))
    : outputs.some((output) => output.name === name && output.node === node);
  if (!isOwn || !stage.three[side].prompt) return;
  function remedy(workflow: Combined, summary: string): Remedy {
    const next = new Stage(stage.three, workflow);
    return { stage: next, template: next.adopt(template, stage), summary };
  }
  const kept = `keeps the ${part === "param" ? "parameter" : "output"} ${name}`;
  const undone = mergeAgain({ node, input: target?.input }, side, stage, merging);
  if (undone?.prompt) {
    const back = nameReturning(side, stage, undone) || stage.label(side, target ?? { node });
    yield remedy(undone, `${kept}, and brings back ${back}`);
  }
  yield remedy(takeWhole(merging, side), `${kept}, with this side's graph and none of the other's edits to it`);
}

/** The nodes of a side that run again once an edit is undone. */
function nameReturning(side: Side, { three, workflow }: Stage, undone: Combined): string {
  const back = [...undone.ids[side].keys()].filter((id) => !workflow.ids[side].has(id));
  const named = back.slice(0, MOST_NAMED).map((id) => nodeLabel(three[side].prompt ?? {}, id));
  const rest = back.length > named.length ? [`${back.length - named.length} more`] : [];
  return new Intl.ListFormat("en-GB").format([...named, ...rest]);
}

function mergeAgain(
  at: { node: string; input?: string },
  side: Side,
  stage: Stage,
  merging: Merging,
): Combined | undefined {
  const { three, options, arbiter } = merging;
  const { catalog, limits } = options;
  const other = otherSide(side);
  const { workflows, choices } = stage.workflow.redone ?? {
    workflows: drawnWorkflows(three),
    choices: choicesOf(arbiter.conflicts),
  };
  const {
    base: inBase,
    [side]: own = "",
    [other]: inOther,
  } = mapThree(three, (_, which) => stage.idIn(which, at.node));
  const edited = (graph: Graph): Workflow => ({ graph, prompt: null });
  const amended = { ...workflows };

  const value = at.input === undefined ? undefined : stage.valueIn(side, { node: at.node, input: at.input });
  if (inOther !== undefined && at.input !== undefined && value !== undefined)
    amended[other] = edited(
      withValues(workflows[other].graph, [{ node: inOther, input: at.input, value }], catalog, limits),
    );
  else {
    const switchedOn = switchOn(own, [{ ...workflows[side], prompt: three[side].prompt }, workflows[other]], options);
    const marked = switchedOn ? undefined : mark(workflows.base.graph, inBase);
    if (switchedOn) amended[other] = edited(switchedOn);
    if (marked) amended.base = edited(marked);
  }
  const overruled = arbiter.conflicts.filter(({ kind, node }) => kind === "removed" && node === inBase);
  const standing = Object.fromEntries(
    Object.entries(choices).filter(([id]) => !overruled.some((conflict) => conflict.id === id)),
  );
  const again = { ...options, choices: standing, prefer: side };
  const { merged, conflicts } = mergeWorkflows(amended, again);
  if (!merged) return undefined;
  const combined = keepFrozen({ three, options, arbiter: new Arbiter(again, conflicts) }, merged);
  return { ...combined, redone: { workflows: amended, choices: { ...standing, ...choicesOf(conflicts) } } };
}

function choicesOf(conflicts: { id: string; choice?: Choice }[]): Record<string, Choice> {
  return Object.fromEntries(conflicts.flatMap(({ id, choice }) => (choice ? [[id, choice]] : [])));
}

function mark(graph: Graph, node: string | undefined): Graph | undefined {
  const place = node === undefined ? undefined : placeOf(graph, node);
  if (!place) return undefined;
  const marked = structuredClone(graph);
  const saved = nodeAt(marked, place);
  if (saved) setOwn(saved.inputs, MARK, { control: "increment" });
  return marked;
}

/** The other's graph with a node switched on again, and those beside it that were switched off too. */
function switchOn(
  node: string,
  [own, other]: [Workflow, Workflow],
  { catalog, limits }: MergeOptions,
): Graph | undefined {
  const { changes, nodes } = diffWorkflows(own, other, catalog, limits);
  const off = new Set(changes.filter(({ type, mode }) => type === "removed" && mode).map((change) => change.node));
  if (!off.has(node)) return undefined;
  const graph = structuredClone(other.graph);
  const key = (place: Place | null | undefined) => JSON.stringify([place?.subgraph, place?.node]);
  const partners = new Map(nodes.map(({ before, after }) => [key(before), after]));
  for (const id of joined(node, off, own.prompt ?? {})) {
    const path = id.split(":");
    for (const depth of path.keys()) {
      const place = partners.get(key(placeOf(own.graph, path.slice(0, depth + 1).join(":"))));
      const saved = place && nodeAt(graph, place);
      if (saved) delete saved.mode;
    }
  }
  return graph;
}

/** The nodes of a set that wires within it join to one of them. */
function joined(node: string, within: Set<string>, prompt: Prompt): Set<string> {
  const neighbours = new Map([...within].map((id) => [id, [] as string[]]));
  for (const id of within) {
    for (const [source] of Object.values(getOwn(prompt, id)?.inputs ?? {}).filter(isLink)) {
      if (neighbours.get(source)?.push(id)) neighbours.get(id)?.push(source);
    }
  }
  const reached = new Set([node]);
  for (const id of reached) for (const next of neighbours.get(id) ?? []) reached.add(next);
  return reached;
}
