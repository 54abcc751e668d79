import { expect, test } from "vitest";
import { chooseStreams } from "./choose-streams.ts";

const runs = (...statuses) => statuses.map((status, index) => ({ id: `r${index}`, status }));

test("running runs are followed before queued ones, and ended ones never", () => {
  expect(chooseStreams(runs("succeeded", "queued", "queued", "queued", "running"), 7)).toEqual(["r4", "r1", "r2"]);
});

test("when more run than there are streams, each gets its turn", () => {
  const turns = [0, 1, 2].map((turn) => chooseStreams(runs(...Array(8).fill("running")), turn));
  expect(turns.map(({ length }) => length)).toEqual([3, 3, 3]);
  expect(new Set(turns.flat()).size).toBe(8);
});
