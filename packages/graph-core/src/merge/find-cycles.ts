import { allBoards, type Item, type Part, type Sheet } from "../match/sheet.ts";
import { walkUpstream } from "../validate/walk-upstream.ts";
import { cellsBehind } from "./cells-behind.ts";
import { type Attempt, raise } from "./dispute.ts";
import { SIDES, three } from "./pick.ts";
import type { Result } from "./result.ts";
import { wireInto } from "./table.ts";

/** A wire that is part of a circle. */
interface Step {
  part: Part;
  input: string;
}

/** Raises each circle that the two sides' wires close together. */
export function findCycles(attempt: Attempt, result: Result): void {
  const { table, rulings } = attempt;
  const cycles = cyclesOf(result.sheet);
  if (cycles.length === 0 || SIDES.some((side) => cyclesOf(table.sheets[side]).length > 0)) return;
  for (const steps of cycles) {
    const isNew = ({ part, input }: Step, side: (typeof SIDES)[number]) => {
      const { base, [side]: own } = result.rowOf(part);
      return own !== undefined && !table.isSameWire(wireInto(base, input), wireInto(own, input));
    };
    const at = steps.find((step) => SIDES.some((side) => isNew(step, side))) ?? steps[0];
    if (!at) continue;
    const stances = three((version) => {
      const step = version === "base" ? undefined : steps.find((each) => isNew(each, version));
      const own = step && result.rowOf(step.part)[version];
      if (!step || !own) return version === "base" ? "no circle" : "its own wires";
      const names = table.names[version];
      return `${names.label(own)} · ${step.input} wired from ${names.wire(wireInto(own, step.input))}`;
    });
    const says = `together, the wires run in a circle. Ours has ${stances.ours}, and theirs has ${stances.theirs}.`;
    raise(attempt, { kind: "cycle", row: result.rowOf(at.part), input: at.input, stances, says }, (side) => {
      for (const { part, input } of steps)
        for (const [row, cell] of cellsBehind(result, part, input))
          if (!cell.startsWith("value")) rulings.set(row, cell, side);
    });
  }
}

/** In the prompt, which sees through subgraphs; or else on a canvas, which has the nodes that are switched off too. */
function cyclesOf(sheet: Sheet): Step[][] {
  const running = sheet.items.filter(({ runs }) => runs);
  const inPrompt = circles(running, ({ sources }: Item) =>
    [...sources.values()].map(({ input, from }) => [input, from]),
  );
  if (inPrompt.length > 0)
    return inPrompt.map((steps) => steps.flatMap(([{ part }, input]) => (part ? { part, input } : [])));
  const parts = allBoards(sheet).flatMap((board) => [...board.parts.values()]);
  if (parts.every(({ items, inside }) => inside || items[0]?.runs)) return [];
  // A wire may well leave an instance and come back to another of its inputs.
  const onCanvas = circles(parts, ({ node, board, inside }: Part) =>
    Object.entries(inside ? {} : node.inputs).flatMap(([input, { link }]) => {
      const source = link && board.parts.get(link.node);
      return source ? [[input, source] as const] : [];
    }),
  );
  return onCanvas.map((steps) => steps.map(([part, input]) => ({ part, input })));
}

function circles<Node>(nodes: Node[], wiresOf: (node: Node) => (readonly [string, Node])[]): [Node, string][][] {
  return walkUpstream(nodes, (node) => wiresOf(node).map(([, source]) => source)).cycles.map((cycle) =>
    cycle.flatMap((node, at) =>
      wiresOf(node)
        .filter(([, source]) => source === cycle[(at + 1) % cycle.length])
        .map(([input]): [Node, string] => [node, input]),
    ),
  );
}
