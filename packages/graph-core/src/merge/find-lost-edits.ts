import { differingInputs, inputOf } from "../diff/differing-inputs.ts";
import { spellValues } from "../diff/names.ts";
import { sameJson } from "../json/json.ts";
import type { Item } from "../match/sheet.ts";
import { isLink } from "../prompt/prompt.ts";
import { isControl } from "../variables/variable.ts";
import { cellsBehind } from "./cells-behind.ts";
import { type Attempt, raise } from "./dispute.ts";
import type { ConflictKind, Side, Three } from "./merge.ts";
import { mergeValues } from "./merge-inputs.ts";
import { otherSide, SIDES, three } from "./pick.ts";
import { restore } from "./restore.ts";
import type { Result } from "./result.ts";

/** One node that runs in the result, and what it is in each of the three. */
type Lineage = Partial<Three<Item>> & { merged: Item };

/**
 * Holds the merged prompt to what each side meant. Edits to different things on a canvas can still undo each other,
 * through a primitive, a promoted widget, a mute or a broadcast, and only the prompt shows that.
 */
export function findLostEdits(attempt: Attempt, result: Result): void {
  const { table } = attempt;
  const lineages = new Map<Item, Lineage>();
  three((version) => {
    for (const [item, merged] of result.items[version]) {
      if (!item.runs || !merged.runs) continue;
      const lineage = lineages.get(merged) ?? { merged };
      lineage[version] = item;
      lineages.set(merged, lineage);
    }
  });
  // A picture's own prompt has these texts filled in.
  const varying = new Set(
    result.compiled.variables.filter((each) => !isControl(each)).map(({ node, input }) => `${node} ${input}`),
  );
  for (const side of SIDES) {
    const { pairs } = table.alignments[side].items;
    const isSame = (one: Item, other: Item) => pairs.get(one) === other;
    for (const [was, now] of pairs) {
      if (!was.runs || !now.runs) continue;
      const merged = result.items[side].get(now);
      const lineage = merged && lineages.get(merged);
      if (merged && !lineage && isReached(merged, result)) continue;
      for (const input of differingInputs(was, now, isSame)) {
        if (!lineage) disputeUnused(attempt, result, { now, side, input });
        else if (
          !varying.has(`${lineage.merged.flatId} ${input}`) &&
          isLost({ ...lineage, base: was }, input, side, result)
        )
          dispute(attempt, result, {
            lineage,
            input,
            kind: "overridden",
            says: `${side} changed it, but an edit of ${otherSide(side)} would leave that without effect.`,
          });
      }
    }
  }
  for (const lineage of lineages.values()) {
    for (const input of cutInputs(lineage, result))
      dispute(attempt, result, {
        lineage,
        input,
        kind: "dangling",
        says: "together, the two sides' edits leave it with nothing.",
      });
  }
}

function isLost(lineage: Lineage & { base: Item }, input: string, side: Side, { items }: Result): boolean {
  const { base, merged, [side]: own, [otherSide(side)]: other } = lineage;
  if (!own) return false;
  const [old, meant, got] = [inputOf(base, input), inputOf(own, input), inputOf(merged, input)];
  const edge = merged.sources.get(input);
  const isAsBefore = edge
    ? edge.output === base.sources.get(input)?.output &&
      edge.from === items.base.get(base.sources.get(input)?.from ?? base)
    : sameJson(old, got);
  const source = own.sources.get(input)?.from;
  if (source) {
    const heir = items[side].get(source);
    return (
      isAsBefore && Boolean(heir?.runs) && !(heir === edge?.from && own.sources.get(input)?.output === edge?.output)
    );
  }
  if (isAsBefore) return true;
  const rival = other && inputOf(other, input);
  if (edge || sameJson(got, meant) || !other || sameJson(rival, old) || isLink(old) || isLink(rival)) return false;
  return !sameJson(got, mergeValues({ base: old, ours: meant, theirs: rival }));
}

/** The inputs that have a wire on every side that runs the node, and nothing in the result. */
function cutInputs({ merged, ours, theirs }: Lineage, result: Result): string[] {
  const wired = (ours ?? theirs)?.sources;
  if (!wired || !merged.part) return [];
  const cut: string[] = [];
  for (const input of wired.keys()) {
    if (inputOf(merged, input) !== undefined) continue;
    const row = result.rowOf(merged.part);
    const others = [ours ?? row.ours?.items[0], theirs ?? row.theirs?.items[0]];
    if (others.every((item) => !item || (item.runs ? item.sources.has(input) : item.part?.node.inputs[input]?.link)))
      cut.push(input);
  }
  return cut;
}

function dispute(
  attempt: Attempt,
  result: Result,
  { lineage, input, kind, says }: { lineage: Lineage; input: string; kind: ConflictKind; says: string },
): void {
  const { table, rulings } = attempt;
  const { merged, ours, theirs } = lineage;
  const cells = [merged, ours, theirs].flatMap((item) => (item?.part ? cellsBehind(result, item.part, input) : []));
  if (!merged.part || cells.some(([row, cell]) => rulings.choice(row, cell))) return;
  const values = three((version) => lineage[version] && inputOf(lineage[version], input));
  const [base, own, others] = spellValues([values.base, values.ours, values.theirs], input);
  const spelt = { base, ours: own, theirs: others };
  const stances = three((version) => {
    const edge = lineage[version]?.sources.get(input);
    if (edge) return `a wire from ${table.names[version].output(edge.from, edge.output)}`;
    return { summary: lineage[version] ? (spelt[version] ?? "") : "its own edits upstream", value: values[version] };
  });
  raise(attempt, { kind, row: result.rowOf(merged.part), input, aspect: merged.flatId, stances, says }, (side) => {
    for (const [row, cell] of cells) if (row[side]) rulings.set(row, cell, side);
  });
}

function isReached(item: Item, { sheet }: Result): boolean {
  return sheet.flat.get(item.flatId) === item;
}

/** The node is still in its subgraph, but the other side removed the last instance of that. */
function disputeUnused(
  attempt: Attempt,
  result: Result,
  { now, side, input }: { now: Item; side: Side; input: string },
): void {
  const other = otherSide(side);
  const left = now.part && result.rowOf(now.part)[other];
  const instance = now.parent?.part;
  if (!now.part || !instance || !left || left.board.id === null || left.items.some(({ parent }) => parent)) return;
  const row = result.rowOf(instance);
  if (attempt.rulings.side(row, "exists") || isLink(inputOf(now, input))) return;
  const label = attempt.table.names[side].label(instance);
  const stances = three((version) =>
    version === other ? `removed ${label}` : version === side ? "changed" : "unchanged",
  );
  const says = `${side} changed it, and ${other} removed ${label}, which it is in.`;
  raise(attempt, { kind: "removed", row: result.rowOf(now.part), input, stances, says }, (winner) => {
    attempt.rulings.set(row, "exists", winner);
    if (winner === side) restore(attempt, instance, side);
  });
}
