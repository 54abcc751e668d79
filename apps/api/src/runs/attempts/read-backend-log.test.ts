import { expect, it } from "vitest";
import { linesOfJob } from "./read-backend-log.ts";

it("keeps the failed job's part of a log, or all of it if that cannot be told", () => {
  const ours = ["loading", '  File "nodes.py", line 9, in save', "Prompt executed in 2 seconds"];
  const lines = ["theirs", "Prompt executed in 1 seconds", ...ours, "the next"].map((text) => ({ at: "", text }));
  const traceback = ['  File "execution.py", line 1\n', '  File "nodes.py", line 9, in save\n    raise OSError\n'];
  expect(linesOfJob(lines, traceback).map(({ text }) => text)).toEqual(ours);
  expect([linesOfJob(lines, []), linesOfJob(lines, ["elsewhere"])]).toEqual([lines, lines]);
});
