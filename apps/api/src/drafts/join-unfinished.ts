import { getOwn } from "@gesso/graph-core";
import { type MergeOptions, mergeWorkflows, SIDES, type Three } from "@gesso/graph-core/compare";
import { checkTemplate, type Template, type TemplateState } from "@gesso/templates";
import { flatIdOf, Places } from "@gesso/templates/edit";
import { isSameData } from "../storage/document.ts";

const WHOLES = ["title", "description", "policy"] as const;
const LISTS = ["params", "outputs", "presets", "samples"] as const;
const DISPUTED = Symbol("disputed");

/**
 * Merges drafts of which one disagrees with itself, as when a parameter's node is muted. A full merge would make the
 * artist mend that first. This gives nothing unless the graphs merge cleanly and nothing else was changed on both sides.
 */
export function joinUnfinished(three: Three<TemplateState>, options: MergeOptions): Template | undefined {
  if (!SIDES.some((side) => checkTemplate(three[side].template, three[side].prompt).length > 0)) return undefined;
  const drawn = ({ template: { graph } }: TemplateState) => ({ graph, prompt: null });
  const workflows = { base: drawn(three.base), ours: drawn(three.ours), theirs: drawn(three.theirs) };
  const { merged } = mergeWorkflows(workflows, options);
  if (!merged) return undefined;

  const result = new Places(merged.graph, options.catalog);
  const inMergedIds = (which: keyof typeof three): Template => {
    const { template } = three[which];
    const own = new Places(template.graph, options.catalog);
    const follow = <T extends { node: string }>(at: T) => ({
      ...at,
      node: merged.ids[which].get(at.node) ?? findBySpot(own, at.node, result) ?? at.node,
    });
    const params = template.params.map((param) => ({ ...param, targets: param.targets.map(follow) }));
    return { ...template, params, outputs: template.outputs.map(follow) };
  };
  const [base, ours, theirs] = [inMergedIds("base"), inMergedIds("ours"), inMergedIds("theirs")];
  const parts = [
    ...WHOLES.map((part) => [part, choose(base[part], ours[part], theirs[part])]),
    ...LISTS.map((part) => [part, chooseByName(base[part], ours[part], theirs[part])]),
  ];
  if (parts.some(([, value]) => value === DISPUTED)) return undefined;
  return { ...ours, ...Object.fromEntries(parts), graph: merged.graph };
}

/** A merge does not say what became of a node that does not run. One that it had to renumber is new, and has not moved. */
function findBySpot(own: Places, flatId: string, result: Places): string | undefined {
  const source = own.locate(flatId);
  if (!source) return undefined;
  const spotOf = (places: Places, at: typeof source) =>
    [...at.path, at.node].map((node, depth) => {
      const path = at.path.slice(0, depth);
      const look = getOwn(places.canvasAt(path)?.layout.nodes ?? {}, node);
      const { class: name, mode } = places.nodeAt({ path, node }) ?? {};
      return { name, mode, x: look?.x, y: look?.y };
    });
  const spot = spotOf(own, source);
  const found = [...result.all()].filter((each) => isSameData(spotOf(result, each), spot)).map(flatIdOf);
  return found.includes(flatId) ? flatId : found[0];
}

function choose<T>(base: T, ours: T, theirs: T): T | typeof DISPUTED {
  const agree = (a: T, b: T) => isSameData({ is: a }, { is: b });
  if (agree(base, ours)) return theirs;
  return agree(base, theirs) || agree(ours, theirs) ? ours : DISPUTED;
}

function chooseByName(...lists: [base: { name: string }[], ours: { name: string }[], theirs: { name: string }[]]) {
  const whole = choose(...lists);
  if (whole !== DISPUTED) return whole;
  const [base = [], ours = [], theirs = []] = lists.map((list) => list.map(({ name }) => name));
  const hasTwins = [base, ours, theirs].some((names) => new Set(names).size < names.length);
  const shared = (names: string[], others: string[]) => names.filter((name) => others.includes(name));
  if (hasTwins || !isSameData(shared(base, theirs), shared(theirs, base))) return DISPUTED;
  const chosen = [...new Set([...ours, ...theirs])].flatMap((name) => {
    const [was, mine, other] = lists.map((list) => list.find((each) => each.name === name));
    return choose(was, mine, other) ?? [];
  });
  return chosen.includes(DISPUTED) ? DISPUTED : chosen;
}
