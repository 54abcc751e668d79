import { differingInputs, inputOf } from "../diff/differing-inputs.ts";
import { spellValues } from "../diff/names.ts";
import type { Item } from "../match/sheet.ts";
import { isControl } from "../variables/variable.ts";
import { cellsBehind } from "./cells-behind.ts";
import { type Attempt, raise } from "./dispute.ts";
import { isLost, type Lineage } from "./is-lost.ts";
import type { ConflictKind } from "./merge.ts";
import { otherSide, SIDES, three } from "./pick.ts";
import type { Result } from "./result.ts";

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
      if (!lineage) continue;
      const says = `${side} changed it, but an edit of ${otherSide(side)} would leave that without effect.`;
      for (const input of differingInputs(was, now, isSame)) {
        if (varying.has(`${merged.flatId} ${input}`) || !isLost({ ...lineage, base: was }, input, side, result))
          continue;
        dispute(attempt, result, { lineage, input, kind: "overridden", says });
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
  if (!merged.part) return;
  const row = result.rowOf(merged.part);
  const behind = ({ part }: Item = merged) => (part ? cellsBehind(result, part, input) : []);
  const isDecided = rulings.choice(row, `value ${input}`) ?? rulings.choice(row, `link ${input}`);
  if (isDecided || [merged, ours, theirs].flatMap(behind).some(([owner, cell]) => rulings.isChosen(owner, cell)))
    return;
  const values = three((version) => lineage[version] && inputOf(lineage[version], input));
  const [base, own, others] = spellValues([values.base, values.ours, values.theirs], input);
  const spelt = { base, ours: own, theirs: others };
  const stances = three((version) => {
    const edge = lineage[version]?.sources.get(input);
    if (edge) return `a wire from ${table.names[version].output(edge.from, edge.output)}`;
    return { summary: lineage[version] ? (spelt[version] ?? "") : "its own edits upstream", value: values[version] };
  });
  raise(attempt, { kind, row, input, aspect: merged.flatId, stances, says }, (side) => {
    rulings.set(row, `value ${input}`, side);
    // Only the winner's way is laid down, since the loser's may feed other inputs too.
    for (const [owner, cell] of behind(lineage[side])) if (owner[side]) rulings.imply(owner, cell, side);
  });
}
