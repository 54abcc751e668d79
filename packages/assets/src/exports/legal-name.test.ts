import fc from "fast-check";
import { expect, test } from "vitest";
import { legalName } from "./legal-name.ts";

test.each([
  ["Gold Key!", "Gold_Key"],
  ["Crème brûlée", "Creme_brulee"],
  ["Straße Øst", "Strasse_Ost"],
  ["Ｋｅｙ", "Key"],
  ["3d-box.9", "asset_3d_box_9"],
  ["Class", "asset_Class"],
  ["NUL", "asset_NUL"],
  ["../../etc\\x:y", "etc_x_y"],
])("%s becomes %s", (words, name) => {
  expect(legalName(words)).toBe(name);
});

test("names that lose letters stay distinct, and do not change", () => {
  const names = [
    "猫",
    "犬",
    "猫 icon",
    "犬 icon",
    "icon",
    "🔑",
    "",
    "?",
    `${"a".repeat(99)}b`,
    `${"a".repeat(99)}c`,
  ].map((words) => legalName(words));
  expect(new Set(names).size).toBe(names.length);
  expect(legalName("")).toBe("asset_e3b0c442");
});

test("any words give a legal name, and a set's pictures distinct ones", () => {
  const isLegal = fc.property(fc.oneof(fc.string(), fc.string({ unit: "binary", maxLength: 200 })), (words) => {
    const names = [0, 1, 2].map((index) => legalName(words, index));
    return new Set(names).size === 3 && names.every((name) => /^[a-z][a-z0-9_]{0,89}$/i.test(name));
  });
  fc.assert(isLegal, { seed: 1, numRuns: 300 });
});
