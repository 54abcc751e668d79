import { expect, test } from "vitest";
import { mergeText } from "./merge-text.ts";

const merge = (...texts) => {
  const [base, ours, theirs] = texts.map((text) => text.replaceAll(" ", "\n"));
  return mergeText({ base, ours, theirs })?.replaceAll("\n", " ");
};

test.each([
  ["neighbouring lines", "a b c", "A b c", "a B c", "A B c"],
  ["a last line, and one after it", "a b", "a B", "a b c", "a B c"],
  ["a first line, and one before it", "a b", "A b", "z a b", "z A b"],
  ["a removal, and an edit beside it", "a b c", "a c", "a b C", "a C"],
  ["one shared edit among others", "a b c", "A B c", "a B C", "A B C"],
  ["the same new line", "a b", "a n b", "a n b z", "a n b z"],
  ["paragraphs, of which both added one", "cat  hat  dusk", "cat  X  hat", "cat  X  hat  dusk", "cat  X  hat"],
  ["a line that both moved, to different places", "a b c d", "b a c d", "b c d a", undefined],
  ["the same line", "a b", "a B", "a X", undefined],
  ["a line that the other removed", "a b c", "a c", "a B c", undefined],
  ["different new lines in one place", "a b", "a x b", "a y b", undefined],
  ["a new line among removed ones", "a b c d", "a d", "a b x c d", undefined],
  ["a new line that the other's edit may hold too", "a b c", "a B n c", "a b n c", undefined],
])("edits to %s", (_, base, ours, theirs, merged) => {
  expect(merge(base, ours, theirs)).toBe(merged);
  expect(merge(base, theirs, ours)).toBe(merged);
});
