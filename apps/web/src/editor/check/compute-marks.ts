import { type Source, SUBGRAPH_INPUTS, sameJson } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import type { Place, Places, Problem } from "@gesso/templates/edit";
import type { Media, NodeMarks } from "../store/state.ts";

/** All that is said of a draft's nodes, by flat id. */
export interface Said extends Pick<Template, "params" | "outputs"> {
  places: Places;
  problems: Pick<Problem, "severity" | "node" | "input" | "message">[];
  running: ReadonlyMap<string, NonNullable<NodeMarks["run"]>>;
  media: Iterable<[string, Media[]]>;
}

/** The marks on the canvas that `path` leads to. An entry that says the same as in `old` is the same object. */
export function computeMarks(
  path: string[],
  said: Said,
  old: ReadonlyMap<string, NodeMarks>,
): ReadonlyMap<string, NodeMarks> {
  const { places } = said;
  const marks = new Map<string, NodeMarks>();
  const isWithin = (source: Source) => path.every((id, depth) => source.path[depth] === id);
  const at = (source: Source | undefined) => {
    if (!source || !isWithin(source)) return undefined;
    const node = source.path[path.length] ?? source.node;
    const own = marks.get(node) ?? { params: [], outputs: [], problems: [], media: [] };
    marks.set(node, own);
    return own;
  };

  for (const { name, targets, type, default: value } of said.params) {
    const seed = type === "seed" && { isDrawn: value === undefined };
    for (const place of targets.flatMap((target) => places.placeOf(target) ?? [])) {
      const holder = places.holderOf(place);
      const shown = holder && isWithin(holder) ? holder : place;
      const input = shownName(places, shown, path.length);
      const own = at(shown)?.params;
      if (own && !own.some((mark) => mark.name === name && mark.input === input)) own.push({ name, input, ...seed });
    }
  }
  for (const { name, node } of said.outputs) at(places.locate(node))?.outputs.push(name);
  for (const { severity, node, input, message } of said.problems) {
    const source = node === null ? undefined : places.locate(node);
    const shown = source && input !== null ? shownName(places, { ...source, input }, path.length) : undefined;
    at(source)?.problems.push({ severity, input: shown ?? null, message });
  }
  for (const [node, run] of said.running) {
    const own = at(places.locate(node));
    if (own) own.run = run;
  }
  for (const [node, media] of said.media) at(places.locate(node))?.media.push(...media);

  for (const [node, own] of marks) {
    const earlier = old.get(node);
    if (earlier && sameMarks(earlier, own)) marks.set(node, earlier);
  }
  return marks.size === old.size && [...marks].every(([node, own]) => old.get(node) === own) ? old : marks;
}

/** The name under which an input shows on the instance at some depth, if every subgraph between passes it up. */
function shownName(places: Places, place: Place, depth: number): string | undefined {
  const instance = place.path.at(-1);
  if (instance === undefined || place.path.length <= depth) return place.input;
  const [canvas, link] = [places.canvasAt(place.path), places.inputAt(place)?.link];
  const socket =
    link?.node === SUBGRAPH_INPUTS && canvas && "inputs" in canvas ? canvas.inputs[link.output] : undefined;
  return socket && shownName(places, { path: place.path.slice(0, -1), node: instance, input: socket.name }, depth);
}

function sameMarks(a: NodeMarks, b: NodeMarks): boolean {
  const facts = ({ params, outputs, problems, run }: NodeMarks) => [
    params.map(({ name, input, isDrawn }) => [name, input ?? null, isDrawn ?? null]),
    outputs,
    problems,
    [run?.state ?? null, run?.progress ?? null, run?.message ?? null],
  ];
  const sameMedia = a.media.length === b.media.length && a.media.every((media, at) => media === b.media[at]);
  return sameMedia && sameJson(facts(a), facts(b));
}
