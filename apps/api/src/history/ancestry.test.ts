import fc from "fast-check";
import { expect, it } from "vitest";
import { Ancestry } from "./ancestry.ts";
import { layLanes } from "./lanes.ts";

const histories = fc
  .array(fc.record({ picks: fc.array(fc.nat(), { maxLength: 3 }), time: fc.nat(20) }), {
    minLength: 2,
    maxLength: 25,
    size: "max",
  })
  .map((rows) =>
    rows.map(({ picks, time }, at) => ({
      id: `r${at}`,
      parents: at === 0 ? [] : [...new Set(picks.map((pick) => `r${pick % at}`))],
      time,
    })),
  );
const holds = (check) => fc.assert(fc.property(histories, check), { seed: 5, numRuns: 150 });

it("merge bases are the common ancestors that no other common ancestor descends from", () => {
  holds((rows) => {
    const ancestry = new Ancestry(rows);
    const [a, b] = rows.slice(-2).map(({ id }) => id);
    const common = rows.map(({ id }) => id).filter((id) => ancestry.contains(a, id) && ancestry.contains(b, id));
    const best = common.filter((id) => !common.some((other) => other !== id && ancestry.contains(other, id)));
    expect(ancestry.mergeBases([a], [b]).sort()).toEqual(best.sort());
  });
});

it("children come first whatever the clocks say, and every lane leads to the parent that it set out for", () => {
  holds((rows) => {
    const ancestry = new Ancestry(rows);
    const order = ancestry.newestFirst(rows.map(({ id }) => id));
    const open = new Map();
    for (const [at, { own, above, below, passing }] of [...layLanes(order, ancestry, rows.at(-1).id)].entries()) {
      for (const lane of above) expect(open.get(lane)).toBe(order[at]);
      for (const lane of above) open.delete(lane);
      expect(passing).toEqual([...open.keys()].sort((a, b) => a - b));
      expect(passing).not.toContain(own);
      for (const [index, parent] of ancestry.parentsOf(order[at]).entries()) {
        expect(open.get(below[index]) ?? parent).toBe(parent);
        open.set(below[index], parent);
      }
    }
    expect(open.size).toBe(0);
  });
});

it("orders a history deeper than the stack", () => {
  const rows = Array.from({ length: 30_000 }, (_, at) => ({
    id: `r${at}`,
    parents: at ? [`r${at - 1}`] : [],
    time: 0,
  }));
  expect(new Ancestry(rows).newestFirst(["r0", "r29999", "r5"])).toEqual(["r29999", "r5", "r0"]);
});
