import { findClass, type OutputSpec } from "../catalog/catalog.ts";
import type { Link } from "../graph/graph.ts";
import { getOwn } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import type { Sheet } from "./sheet.ts";

/** The Set or Get nodes on a canvas that have the same name as this one. */
export function namesakes(sheet: Sheet, id: string, kind: "set" | "get"): string[] {
  const name = sheet.node(id).inputs.name?.value;
  return Object.entries(sheet.canvas.nodes).flatMap(([other, { inputs }]) =>
    inputs.name?.value === name && sheet.kind(other) === kind ? [other] : [],
  );
}

/** The wires whose type an output takes on: those into a reroute, a Get's Set, or a node such as a switch. */
function passedOn(sheet: Sheet, { node: id, output }: Link): Link[] {
  const kind = sheet.kind(id);
  if (kind === "get") return namesakes(sheet, id, "set").map((node) => ({ node, output: 0 }));
  const matchType = kind === "node" ? declaredOutputs(sheet, id)[output]?.matchType : undefined;
  if (kind !== "reroute" && kind !== "set" && !matchType) return [];
  const specs = sheet.inputs(id).filter((spec) => spec.matchType === matchType);
  return specs.flatMap(({ name }) => getOwn(sheet.node(id).inputs, name)?.link ?? []);
}

function declaredOutputs(sheet: Sheet, id: string): OutputSpec[] {
  return findClass(sheet.draft.catalog, sheet.node(id).class)?.outputs ?? [];
}

/** Whether a node only hands on what it is given. */
export function isConduit(sheet: Sheet, id: string): boolean {
  const kind = sheet.kind(id);
  return kind === "reroute" || kind === "set" || kind === "get";
}

/** The type that comes out of an output. A reroute that nothing feeds gives `*`. */
export function givenType(sheet: Sheet, from: Link): string {
  const seen = new Set<string>();
  let last = from;
  for (let link: Link | undefined = from; link && !seen.has(link.node); [link] = passedOn(sheet, link)) {
    seen.add(link.node);
    last = link;
  }
  return isConduit(sheet, last.node) ? "*" : sheet.outputs(last.node)[last.output]?.type || "*";
}

/** A type that a wire must have, and the input that is the reason. */
export interface Demand {
  type: string;
  by: Target;
  /** The input takes other types too, but has this one wired to it. */
  isMatched?: boolean;
}

/** Every type that a wire into an input must fit: its own, and those of the inputs that it is handed on or matched to. */
export function demandsOn(sheet: Sheet, to: Target): Demand[] {
  const demands: Demand[] = [];
  const seen = new Set<string>();
  const waiting = [to];
  for (const by of waiting) {
    const spec = sheet.inputs(by.node).find(({ name }) => name === by.input);
    const isPlain = !isConduit(sheet, by.node);
    if (spec && isPlain) demands.push({ type: spec.type || "*", by });
    if (seen.has(by.node) || (isPlain && !spec?.matchType)) continue;
    seen.add(by.node);
    if (!isPlain) {
      const getters = sheet.kind(by.node) === "set" ? namesakes(sheet, by.node, "get") : [];
      for (const id of [by.node, ...getters]) waiting.push(...sheet.wiresFrom(id).map((wire) => wire.to));
      continue;
    }
    for (const { name, matchType } of sheet.inputs(by.node)) {
      const other = { node: by.node, input: name };
      const link = name !== by.input && matchType === spec?.matchType && sheet.input(other)?.link;
      if (link) demands.push({ type: givenType(sheet, link), by: other, isMatched: true });
    }
    for (const [output, { matchType }] of declaredOutputs(sheet, by.node).entries())
      if (matchType === spec?.matchType) waiting.push(...sheet.wiresFrom(by.node, output).map((wire) => wire.to));
  }
  return demands;
}

/** The type of an output, or for a reroute that nothing feeds, the type that its consumers want. */
export function carriedType(sheet: Sheet, from: Link): string {
  const given = givenType(sheet, from);
  if (given !== "*" || !isConduit(sheet, from.node)) return given;
  const demands = sheet.wiresFrom(from.node).flatMap(({ to }) => demandsOn(sheet, to));
  return demands.find(({ type }) => type !== "*")?.type ?? "*";
}
