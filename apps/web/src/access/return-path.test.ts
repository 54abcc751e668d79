import { expect, test } from "vitest";
import { returnPath } from "./return-path.ts";

const origin = "http://gesso.test";

test("a page of ours is returned to, with its query", () => {
  expect(returnPath("/templates/boat?ref=v2", origin)).toBe("/templates/boat?ref=v2");
});

test.each([
  undefined,
  "https://other.test/",
  "//other.test",
  "/\\other.test",
  "/.//other.test",
  "javascript:1",
  "/sign-in",
])("%s leads to the registry", (next) => expect(returnPath(next, origin)).toBe("/"));
