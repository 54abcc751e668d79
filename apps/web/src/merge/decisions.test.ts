import { expect, test } from "vitest";
import { choicesOf, decide, formatWork, parseWork, standingOf } from "./decisions.ts";
import { explainConflict } from "./explain-conflict.ts";
import { readValue } from "./own-value.ts";

const stance = (value) => ({ summary: String(value), value });
const conflict = (ours, theirs) => ({ id: "steps", base: stance(ours), ours: stance(ours), theirs: stance(theirs) });

test("a choice must be made again once a side has changed, and is kept meanwhile", () => {
  const decisions = decide(new Map(), [conflict(28, 30)], "ours");
  const now = [conflict(28, 30), { ...conflict(28, 30), choice: "ours" }, { ...conflict(50, 30), choice: "ours" }];
  expect(now.map((each) => standingOf(each, decisions))).toEqual(["open", "settled", "stale"]);
  expect(choicesOf(decisions)).toEqual({ steps: "ours" });
});

test("kept work comes back with its seeds exact, and anything else is no work", () => {
  const work = { decisions: decide(new Map(), [conflict(1, 2n ** 63n)], { value: 2n ** 64n - 1n }), message: "Both" };
  expect(parseWork(formatWork(work))).toEqual(work);
  for (const text of [undefined, "{", '{"decisions":[["a",{"choice":"mine"}]]}'])
    expect(parseWork(text).decisions.size).toBe(0);
});

test("a typed value is read as what the sides hold", () => {
  const read = (text) => readValue(conflict(28, 30), text);
  expect([" 24 ", ".5", "18446744073709551615"].map(read)).toEqual([
    { value: 24 },
    { value: 0.5 },
    { value: 2n ** 64n - 1n },
  ]);
  for (const text of ["", "many", '"24"', "NaN"]) expect(read(text)).toEqual({ problem: "Type a number, such as 28." });
  expect(readValue(conflict("a", "b"), "24")).toEqual({ value: "24" });
});

test("a conflict is explained by branch names, and what an artist wrote is left alone", () => {
  const message = 'Ours (#3): ours set it to "ours", and theirs removed Ours (#3).';
  expect(explainConflict({ kind: "removed", title: "Ours (#3)", message }, { ours: "main", theirs: "tin" })).toBe(
    'main set it to "ours", and tin removed Ours (#3).',
  );
});
