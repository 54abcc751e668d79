import { agreeIn, pickFields } from "../diff/fields.ts";
import type { Canvas, Graph, GraphNode, Input, Subgraph } from "../graph/graph.ts";
import { compact, setOwn } from "../json/records.ts";
import { allBoards, type Board } from "../match/sheet.ts";
import { subgraphOf } from "../match/wire.ts";
import type { Target } from "../prompt/prompt.ts";
import { chooseNodes, type Kept } from "./choose-nodes.ts";
import { type Attempt, raise, stancesBy } from "./dispute.ts";
import { linkTo, type Plan } from "./linker.ts";
import { mergeCarried, type Renumber } from "./merge-carried.ts";
import { mergeGroups } from "./merge-groups.ts";
import { type MergedInput, mergeInputs } from "./merge-inputs.ts";
import { mergeLook, mergeNode } from "./merge-node.ts";
import { mergeReroutes } from "./merge-reroutes.ts";
import { mergeSockets } from "./merge-sockets.ts";
import { numberNodes } from "./number-nodes.ts";
import { otherSide, pick, pickSide, SIDES, three, type Version } from "./pick.ts";
import { followInput } from "./restore.ts";
import { type Row, wireInto } from "./table.ts";

/** A merged graph, which stands only if the attempt raised no dispute. */
export interface Draft {
  graph: Graph;
  plan: Plan;
}

/** Puts the result together, piece by piece. */
export function assemble(attempt: Attempt): Draft {
  const cast = chooseNodes(attempt);
  const subgraphRows = [...cast.boards].filter(({ filled }) => filled.base.id !== null);
  const sockets = new Map(subgraphRows.map((row) => [row, mergeSockets(attempt, row)]));
  const plan: Plan = { ...cast, ids: numberNodes(attempt.table, cast), sockets };
  const canvases = new Map(
    [...cast.boards].map((row): [Row<Board>, Canvas] => [row, { nodes: {}, layout: { nodes: {}, groups: [] } }]),
  );
  const inputs = new Map<Row, MergedInput[]>();
  for (const kept of cast.nodes.values()) {
    const [canvas, id, look] = [canvases.get(kept.home), plan.ids.get(kept.row), mergeLook(kept.row)];
    if (!canvas || id === undefined) continue;
    const merged = mergeInputs(attempt, kept.row);
    inputs.set(kept.row, merged);
    setOwn(canvas.nodes, id, buildNode(attempt, plan, kept, merged));
    if (look) setOwn(canvas.layout.nodes, id, look);
  }

  const graph: Graph = { nodes: {}, subgraphs: {}, layout: { nodes: {}, groups: [] } };
  for (const [row, bare] of canvases) {
    const carry = (version: Version, { node, input }: Target): Target | undefined => {
      const part = row.filled[version].parts.get(node);
      const fed = part && attempt.table.rowOf(part);
      const wire = fed && inputs.get(fed)?.find(({ name }) => name === input)?.chosen?.wire;
      const id = fed && cast.nodes.get(fed)?.home === row ? plan.ids.get(fed) : undefined;
      return id !== undefined && attempt.table.isSameWire(wire, wireInto(part, input))
        ? { node: id, input }
        : undefined;
    };
    const canvas = furnish(bare, row, { carry, renumber: renumberer(attempt, plan) });
    const id = plan.ids.get(row);
    if (id === undefined) Object.assign(graph, canvas);
    else setOwn(graph.subgraphs, id, buildSubgraph(attempt, plan, row, canvas));
  }
  return { graph, plan };
}

function buildNode(
  attempt: Attempt,
  plan: Plan,
  { row, home, inside, inDoubt }: Kept,
  merged: MergedInput[],
): GraphNode {
  const inputs: GraphNode["inputs"] = {};
  for (const { name, held, chosen } of merged) {
    const input: Input = {};
    const link = chosen && linkTo(attempt, plan, chosen, { row, input: name, home, inDoubt });
    if (held.value !== undefined) input.value = held.value;
    if (link) input.link = link;
    if (input.value === undefined && !link) continue;
    if (inside && !plan.sockets.get(inside)?.places.inputs.has(name) && lostSocket(attempt, row, inside, name))
      continue;
    if (held.control) input.control = held.control;
    if (held.literal !== undefined) input.literal = held.literal;
    if (held.type !== undefined) input.type = held.type;
    setOwn(inputs, name, input);
  }
  const className = (inside && plan.ids.get(inside)) ?? row.filled.ours.node.class;
  return compact({ class: className, inputs, ...mergeNode(attempt, row) });
}

/** Whether an instance's input was for a socket that is gone. That is a conflict, unless it has been decided. */
function lostSocket(attempt: Attempt, row: Row, inside: Row<Board>, name: string): boolean {
  const keeper = SIDES.find((side) => subgraphOf(row[side]?.inside)?.inputs.some((input) => input.name === name));
  const isRaised = attempt.disputes.some(({ conflict }) => conflict.id === `value ${row.key} ${name}`);
  if (!keeper || isRaised || attempt.rulings.side(inside, `inputs ${name}`)) return keeper !== undefined;
  const says = `${keeper} gives it something, and ${otherSide(keeper)} removed this input from the subgraph.`;
  const stances = stancesBy(keeper, "keeps the input", "removed the input", "unchanged");
  raise(attempt, { kind: "dangling", row, input: name, aspect: "socket", stances, says }, (side) =>
    followInput(attempt, inside, name, side),
  );
  return true;
}

function buildSubgraph(attempt: Attempt, plan: Plan, row: Row<Board>, canvas: Canvas): Subgraph {
  const { inputs = [], outputs = [], wires = [] } = plan.sockets.get(row) ?? {};
  const inDoubt = !(row.ours && row.theirs) && Boolean(row.base) && !attempt.rulings.side(row, "exists");
  return {
    ...canvas,
    name: pick(three((version) => subgraphOf(row.filled[version])?.name ?? "")),
    inputs,
    outputs: outputs.map((output, at) => {
      const link = wires[at] && linkTo(attempt, plan, wires[at], { row, input: output.name, home: row, inDoubt });
      return compact({ ...output, link });
    }),
  };
}

function furnish(
  { nodes, layout }: Canvas,
  { filled }: Row<Board>,
  { carry, renumber }: { carry: Parameters<typeof mergeReroutes>[1]; renumber: Renumber },
): Canvas {
  const layouts = three((version) => filled[version].canvas.layout);
  const boxes = ["inputs", "outputs"] as const;
  const boundary = pickFields(layouts[pickSide(layouts, (one, other) => agreeIn(one, other, boxes)) ?? "ours"], boxes);
  const groups = mergeGroups(three((version) => layouts[version].groups));
  return compact({
    nodes,
    layout: compact({ ...layout, ...boundary, groups, reroutes: mergeReroutes(filled, carry) }),
    carried: mergeCarried(
      three((version) => filled[version].canvas.carried),
      renumber,
    ),
  });
}

function renumberer({ table }: Attempt, { ids }: Plan): Renumber {
  return (version, id, subgraph) => {
    const sheet = table.sheets[version];
    const boards = [sheet.boards.get(subgraph ?? ""), ...allBoards(sheet)];
    const part = boards.find((board) => board?.parts.has(id))?.parts.get(id);
    return part ? (ids.get(table.rowOf(part)) ?? null) : id;
  };
}
