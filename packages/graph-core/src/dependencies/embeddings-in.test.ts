import { expect, test } from "vitest";
import { embeddingsIn } from "./embeddings-in.ts";

test.each([
  ["embedding:a, fox,\nembedding:sub\\b.pt", ["a", "sub\\b.pt"]],
  ["fox(embedding:a:1.2) ((embedding:b))", ["a", "b"]],
  ["embedding:a<lora:x> embedding:b[1] embedding:c\\(2\\)", ["a", "b", "c(2)"]],
  ["fox,embedding:a Embedding:b \\(embedding:c embedding:", []],
])("%j loads %j", (text, names) => {
  expect(embeddingsIn(text, false)).toEqual(names);
});

test("every option of a wildcard counts, and a comment does not", () => {
  expect(embeddingsIn("{embedding:a|{x|embedding:b}} // embedding:c", true)).toEqual(["a", "b"]);
});
