import { expect, it } from "vitest";
import { Turnstiles } from "./turnstiles.ts";

it("holds back the rest of one key's tasks, also past a failure, and no other key's", async () => {
  const turnstiles = new Turnstiles();
  const begun = [];
  const pass = (name) =>
    turnstiles.pass(name[0], 2, async () => {
      begun.push(name);
      if (name === "a1") throw new Error("no");
    });
  await Promise.allSettled(["a1", "a2", "a3", "a4", "a5", "b1"].map(pass));
  expect(begun).toEqual(["a1", "a2", "b1", "a3", "a4", "a5"]);
});
