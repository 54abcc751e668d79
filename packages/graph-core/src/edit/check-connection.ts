import { WorkflowError } from "../finding.ts";
import { type Graph, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { browserNode, linksFreely } from "../packs/packs.ts";
import { typesOverlap } from "../validate/socket-types.ts";
import { quote } from "../wording.ts";
import { Draft } from "./draft.ts";
import { type EditContext, NEW_SOCKET } from "./edit.ts";
import { inputsBehind } from "./inputs-behind.ts";
import { same } from "./same.ts";
import type { Sheet, Wire } from "./sheet.ts";
import { carriedType, demandsOn } from "./wire-types.ts";

const readers = new WeakMap<Graph, Draft>();

/** The open canvas of a graph, to read only. What it works out is kept for the next call. */
export function readSheet(graph: Graph, context: EditContext): Sheet {
  const known = readers.get(graph);
  if (known?.catalog === context.catalog && same(known.context.path, context.path)) return known.open;
  const draft = new Draft(graph, context);
  readers.set(graph, draft);
  return draft.open;
}

/** Why a wire cannot be made, if it cannot. */
export function checkConnection(graph: Graph, wire: Wire, context: EditContext): string | undefined {
  try {
    return whyNotWired(readSheet(graph, context), wire);
  } catch (error) {
    if (error instanceof WorkflowError) return error.message;
    throw error;
  }
}

/** Whether each end of a wire is the spare socket of the subgraph. */
export function spareEnds(sheet: Sheet, { from, to }: Wire): { from: boolean; to: boolean } {
  const isInside = sheet.id !== undefined;
  return {
    from: isInside && from.node === SUBGRAPH_INPUTS && from.output >= sheet.subgraph.inputs.length,
    to: isInside && to.node === SUBGRAPH_OUTPUTS && to.input === NEW_SOCKET,
  };
}

/** The same as `checkConnection`, on a draft. */
export function whyNotWired(sheet: Sheet, wire: Wire): string | undefined {
  const { from, to } = wire;
  const spare = spareEnds(sheet, wire);
  if (from.node === to.node) return "A node cannot be wired to itself.";
  if (sheet.isEdge(from.node) && sheet.isEdge(to.node))
    return "A subgraph's input cannot go straight to its output. Put a reroute node between them.";
  if (!spare.from && !sheet.outputs(from.node)[from.output])
    return `${sheet.label(from.node)} has no output ${from.output}.`;
  if (!spare.to) sheet.spec(to);
  if (sheet.has(to.node) && browserNode(sheet.node(to.node).class)?.value === to.input)
    return `The ${to.input} of ${sheet.label(to.node)} cannot take a wire.`;
  if (sheet.kind(from.node) === "primitive") return whyNotAdopted(sheet, wire);
  if (spare.from || spare.to) return undefined;
  return whyMismatched(sheet, wire) ?? whyLooped(sheet, wire);
}

function whyMismatched(sheet: Sheet, { from, to }: Wire): string | undefined {
  const isFree = (id: string, socket: string | number) => sheet.has(id) && linksFreely(sheet.node(id).class, socket);
  if (isFree(from.node, from.output)) return undefined;
  const given = carriedType(sheet, from);
  const unmet = demandsOn(sheet, to).find(({ type, by }) => !typesOverlap(given, type) && !isFree(by.node, by.input));
  if (!unmet) return undefined;
  const { type, by, isMatched } = unmet;
  const place = `${sheet.label(by.node)} · ${by.input}`;
  if (isMatched) return `${place} already has ${type}, and this wire must match it, but carries ${given}.`;
  if (by.node !== to.node) return `This leads on to ${place}, which takes ${type}, but the wire carries ${given}.`;
  return `${place} takes ${type}, but this wire carries ${given}.`;
}

function whyLooped(sheet: Sheet, { from, to }: Wire): string | undefined {
  const reached = inputsBehind(sheet, from).nodes.get(to.node);
  if (reached !== "all" && !reached?.has(to.input)) return undefined;
  return `That would make a loop: ${sheet.label(from.node)} already depends on ${sheet.label(to.node)}.`;
}

function whyNotAdopted(sheet: Sheet, { from, to }: Wire): string | undefined {
  const kind = sheet.kind(to.node);
  if (kind !== "node" && kind !== "unresolved")
    return "A primitive's value does not cross a reroute or the edge of a subgraph. Wire it straight to a widget, or use an Int, Float or String node.";
  const spec = sheet.spec(to);
  const place = `${sheet.label(to.node)} · ${to.input}`;
  if (!spec.widget) return `A primitive only feeds widgets, and ${place} is a socket.`;
  const value = sheet.node(from.node).inputs.value?.value;
  if (value === undefined && sheet.node(to.node).unresolved)
    return `The value of ${place} is not known without its pack, so a primitive cannot take it over.`;
  const type = sheet.outputs(from.node)[0]?.type ?? "*";
  if (!typesOverlap(type, spec.type)) return `${place} takes ${spec.type}, but this primitive holds ${type}.`;
  if (value !== undefined && spec.options?.length && !spec.options.includes(value))
    return `${place} has no option ${quote(value)}, which this primitive holds.`;
  return undefined;
}
