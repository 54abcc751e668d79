import { expect, test } from "vitest";
import { contrastTexts } from "./contrast-texts.ts";
import { choicesOf, decide, formatWork, parseWork, standingOf } from "./decisions.ts";
import { describeChoice } from "./describe-choice.ts";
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

test("a typed value must keep to every rule", () => {
  const rules = [
    { name: "quality", type: "int", max: 30 },
    { name: "steps", type: "int", min: 1, max: 100 },
  ];
  expect(["31", "0", "2.5", "30"].map((text) => readValue({ ...conflict(8, 9), rules }, text))).toEqual([
    { problem: "quality must be at most 30, not 31." },
    { problem: "steps must be at least 1, not 0." },
    { problem: "quality must be a whole number, not 2.5." },
    { value: 30 },
  ]);
  const choice = { ...conflict("a", "b"), rules: [{ name: "mode", type: "choice", options: ["a", "b"] }] };
  expect(readValue(choice, "c").problem).toBe('mode must be one of "a", "b", not "c".');
});

test("two texts are set against each other", () => {
  const texts = conflict("a keeper, cold light", "a keeper, warm light");
  const marked = (side) => contrastTexts(texts, side).map(({ type, text }) => (type === "same" ? text : `[${text}]`));
  expect([marked("ours").join(""), marked("theirs").join("")]).toEqual([
    "a keeper, [cold] light",
    "a keeper, [warm] light",
  ]);
});

test("a choice is listed on one line, with no escapes, and a path keeps its backslash", () => {
  const listed = (value) =>
    describeChoice({ choice: "ours", ours: { summary: JSON.stringify(value) } }, { ours: "main" });
  expect(["cold\nsharp", "sd\\new.safetensors"].map(listed)).toEqual([
    'main: "cold ↵ sharp"',
    'main: "sd\\new.safetensors"',
  ]);
});

test("a conflict is explained by branch names, and what an artist wrote is left alone", () => {
  const message = 'Ours (#3): ours set it to "ours", and theirs removed Ours (#3).';
  expect(explainConflict({ kind: "removed", title: "Ours (#3)", message }, { ours: "main", theirs: "tin" })).toBe(
    'main set it to "ours", and tin removed Ours (#3).',
  );
});
