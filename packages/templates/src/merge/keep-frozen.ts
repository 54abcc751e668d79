import type { Json, Prompt, Target } from "@gesso/graph-core";
import { compile, getOwn, isLink, nodeLabel, sameJson, setOwn } from "@gesso/graph-core";
import type { Conflict, MergedWorkflow, MergeOptions, Side, Three, Workflow } from "@gesso/graph-core/compare";
import { SIDES } from "@gesso/graph-core/compare";
import { brief } from "../brief.ts";
import type { TemplateState } from "../diff/template-diff.ts";
import { valueAt } from "../params/assign.ts";
import { targetKey } from "../wiring.ts";
import type { Arbiter } from "./arbiter.ts";
import type { Combined } from "./stage.ts";
import { certainIds } from "./stage.ts";
import { mapThree, prevailing } from "./three.ts";

/** What every step of a template's merge works from. */
export interface Merging {
  three: Three<TemplateState>;
  options: MergeOptions;
  arbiter: Arbiter;
}

/** The graphs alone, to be merged as they are drawn. What a frozen prompt has besides is put back by `keepFrozen`. */
export function drawnWorkflows(three: Three<TemplateState>): Three<Workflow> {
  return mapThree(three, ({ template }) => ({ graph: template.graph, prompt: null }));
}

/** One side's graph and prompt, exactly as they are. */
export function takeWhole({ three, options }: Pick<Merging, "three" | "options">, side: Side): Combined {
  const { template, prompt, variables } = three[side];
  const { findings } = compile(template.graph, options.catalog, options.limits);
  return {
    graph: template.graph,
    prompt,
    variables,
    // The frozen prompt runs, whatever this catalog makes of the graph.
    findings: findings.filter(({ severity }) => !prompt || severity !== "error"),
    ids: mapThree(three, (state) => certainIds(state, three[side])),
  };
}

/**
 * The prompt to freeze for a merged graph. A side's prompt may be a picture's own, and differ from its graph's. Values
 * that differ are merged too. Other nodes or wires cannot be, so that is a conflict.
 */
export function keepFrozen(merging: Merging, { graph, compiled, ids }: MergedWorkflow): Combined {
  const { three, options, arbiter } = merging;
  const combined = { graph, prompt: compiled.prompt, variables: compiled.variables, findings: compiled.findings, ids };
  const drift = { ours: findDrift(three.ours, options), theirs: findDrift(three.theirs, options) };
  const isLost = (side: Side) => drift[side] === "wiring" || (!compiled.prompt && drift[side].length > 0);
  if (SIDES.some(isLost)) {
    const side = arbiter.chooseSide(wiringConflict(isLost));
    if (side && isLost(side)) return takeWhole(merging, side);
  }
  if (!compiled.prompt) return combined;

  const prompt = { ...compiled.prompt };
  const drifted = SIDES.flatMap((side) =>
    (drift[side] === "wiring" ? [] : drift[side]).flatMap(({ node, input }) => {
      const merged = ids[side].get(node);
      return merged === undefined ? [] : { node: merged, input };
    }),
  );
  const own = mapThree(ids, (map) => new Map([...map].map(([from, to]) => [to, from])));
  for (const target of new Map(drifted.map((each) => [targetKey(each), each])).values()) {
    const node = getOwn(prompt, target.node);
    if (!node || isLink(valueAt(prompt, target))) continue;
    const ran = mapThree(three, (state, which) => {
      const id = own[which].get(target.node);
      return id === undefined ? undefined : valueAt(state.prompt ?? {}, { node: id, input: target.input });
    });
    // A side that lacks the node, or has a wire there, has no say in its value.
    const said = mapThree(ran, (value, which) => (own[which].has(target.node) && !isLink(value) ? value : ran.base));
    const place = { ...target, node: own.base.get(target.node) ?? target.node, title: nodeLabel(prompt, target.node) };
    const value = said[prevailing(said) ?? settle(arbiter, place, said)];
    const { [target.input]: _, ...inputs } = node.inputs;
    if (value !== undefined && !isLink(value)) setOwn(inputs, target.input, value);
    setOwn(prompt, target.node, { ...node, inputs });
  }
  return { ...combined, prompt, variables: compiled.variables.filter((each) => valueAt(prompt, each) !== undefined) };
}

/** The inputs at which a frozen prompt has another value than its graph gives, unless more than values differ. */
function findDrift({ template, prompt }: TemplateState, { catalog, limits }: MergeOptions): Target[] | "wiring" {
  if (!prompt) return [];
  const drawn: Prompt = compile(template.graph, catalog, limits).prompt ?? {};
  if (Object.keys(drawn).length !== Object.keys(prompt).length) return "wiring";
  const drift: Target[] = [];
  for (const [node, { class_type, inputs }] of Object.entries(prompt)) {
    const other = getOwn(drawn, node);
    if (other?.class_type !== class_type) return "wiring";
    if (sameJson(inputs, other.inputs)) continue;
    for (const input of Object.keys({ ...inputs, ...other.inputs })) {
      const values = [getOwn(inputs, input), getOwn(other.inputs, input)];
      if (sameJson(values[0], values[1])) continue;
      if (values.some(isLink)) return "wiring";
      drift.push({ node, input });
    }
  }
  return drift;
}

/** The graph may have had the same dispute, which is then not put twice. */
function settle(
  arbiter: Arbiter,
  { node, input, ...place }: Target & { title: string },
  ran: Three<Json | undefined>,
): Side {
  const earlier = arbiter.conflicts.find((conflict) => conflict.node === node && conflict.input === input)?.choice;
  if (typeof earlier === "string") return earlier;
  const stances = mapThree(ran, (value) => ({ summary: brief(value), ...(value !== undefined && { value }) }));
  const title = `${place.title} · ${input}`;
  const message = `${title}: a picture's own prompt ran with another value than its graph has. Ours ran ${stances.ours.summary}, and theirs ${stances.theirs.summary}.`;
  const id = JSON.stringify(["frozen", node, input]);
  return arbiter.chooseSide({ id, kind: "value", node, input, title, message, ...stances }) ?? "ours";
}

function wiringConflict(isLost: (side: Side) => boolean): Conflict {
  const stance = (side: Side) => ({
    summary: isLost(side)
      ? "this side's graph and prompt as they are, without the other's edits to the graph"
      : "both sides' edits to the graph, without the other's own prompt",
  });
  const whose = SIDES.filter(isLost).join(" and ");
  return {
    id: JSON.stringify(["frozen"]),
    kind: "template",
    node: null,
    input: null,
    title: "The prompt that runs",
    message: `The prompt that runs: in ${whose} it is not the one that the graph gives, as when it came from a picture, so it cannot be merged.`,
    base: { summary: "as it was" },
    ours: stance("ours"),
    theirs: stance("theirs"),
  };
}
