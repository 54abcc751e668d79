import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { chooseNext } from "./choose-next.ts";
import { Line } from "./line.ts";

function lineOf(tickets) {
  const line = new Line();
  for (const [index, { models = [], ...ticket }] of tickets.entries()) {
    const id = String(index).padStart(4, "0");
    line.add({ id, callerId: "ada", batchId: null, twin: null, models, group: models.join(), ...ticket });
  }
  return line;
}

const berth = (name, more = {}) => ({ name, loaded: [], load: 0, takes: () => true, ...more });

/** Serves a line to its end, with the berths free in turn. */
function drain(line, berths = [berth("gpu")]) {
  const served = [];
  for (let turn = 0; line.size > 0; turn++) {
    const free = berths[turn % berths.length];
    const view = berths.map((each) => ({ ...each, takes: () => each === free }));
    const { ticket } = chooseNext(line, view, () => true);
    line.serve(ticket);
    served.push({ ...ticket, on: free.name, hadToLoad: free.loaded.join() !== ticket.models.join() });
    free.loaded = ticket.models;
  }
  return served;
}

const many = (length, make) => Array.from({ length }, (_, index) => make(index));

describe("the line", () => {
  it("serves every ticket once, single runs in order, and no caller twice while another waits", () => {
    const ticket = fc
      .record({
        callerId: fc.constantFrom("ada", "bo", "cy"),
        batch: fc.constantFrom(null, "x", "y"),
        models: fc.subarray(["a", "b"]),
      })
      .map((each) => ({ ...each, batchId: each.batch && each.callerId + each.batch }));
    const property = fc.property(fc.array(ticket, { maxLength: 40 }), (tickets) => {
      const served = drain(lineOf(tickets));
      expect(new Set(served.map(({ id }) => id)).size).toBe(tickets.length);
      for (const [at, { callerId, batchId, id }] of served.entries()) {
        const later = served.slice(at + 1);
        const again = later.findIndex((each) => each.callerId === callerId);
        const between = new Set(later.slice(0, again).map((each) => each.callerId));
        if (again >= 0)
          expect(later.every((each) => each.callerId === callerId || between.has(each.callerId))).toBe(true);
        if (!batchId)
          expect(later.some((each) => each.callerId === callerId && !each.batchId && each.id < id)).toBe(false);
      }
    });
    fc.assert(property, { seed: 8, numRuns: 150 });
  });

  it("puts an artist's run next, though their own batch of 1,000 is under way", () => {
    const line = lineOf(many(1000, () => ({ batchId: "sweep" })));
    line.serve(chooseNext(line, [berth("gpu")], () => true).ticket);
    line.add({ id: "9999", callerId: "ada", batchId: null, twin: null, models: [], group: "" });
    expect(drain(line.copy())[0].id).toBe("9999");
    expect(line.size).toBe(1000);
  });

  it("loads each model of a batch once, on one backend or on two", () => {
    const sweep = () => lineOf(many(24, (index) => ({ batchId: "sweep", models: [`model-${index % 4}`] })));
    const loads = (berths) => drain(sweep(), berths).filter(({ hadToLoad }) => hadToLoad).length;
    expect([loads([berth("one")]), loads([berth("one"), berth("two")])]).toEqual([4, 4]);
  });

  it("prefers an idle backend, then one with the model, then one with nothing to unload, and last one that failed it", () => {
    const choose = (berths, ticket = {}) =>
      chooseNext(lineOf([{ models: ["a"], ...ticket }]), berths, () => true).berth.name;
    const [busy, warm, cold, other] = [
      berth("busy", { loaded: ["a"], load: 1 }),
      berth("warm", { loaded: ["a"] }),
      berth("cold"),
      berth("other", { loaded: ["b"] }),
    ];
    expect(choose([busy, other, cold, warm])).toBe("warm");
    expect(choose([busy, other, cold])).toBe("cold");
    expect(choose([busy, other])).toBe("other");
    expect(choose([warm, other], { shun: "warm" })).toBe("other");
  });

  it("does not let a run that must wait hold up those behind it", () => {
    const line = lineOf([{ models: ["rare"] }, { models: ["a"], isLate: true }, { models: ["a"] }]);
    const gpu = berth("gpu", { takes: ({ models }) => models[0] === "a" });
    expect(chooseNext(line, [gpu], ({ isLate }) => !isLate).ticket.id).toBe("0002");
  });
});
