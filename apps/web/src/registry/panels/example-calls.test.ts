import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { exampleCalls } from "./example-calls.ts";

const targets = [{ node: "1", input: "text" }];

test.runIf(process.platform !== "win32")("a shell passes a prompt's quotes and dollars to curl as they are", () => {
  const prompt = `it's "$HOME" and \`this\``;
  const params = [{ name: "prompt", type: "text", default: prompt, targets }];
  const { run } = exampleCalls({ id: "boat", params, ref: "v2" }, "http://gesso.test");
  const printLastArgument = `curl() { for last; do :; done; printf %s "$last"; }`;
  const body = execFileSync("sh", ["-c", `${printLastArgument}\n${run}`], { encoding: "utf8" });
  expect(JSON.parse(body)).toEqual({ ref: "v2", inputs: { prompt } });
});

test("only a template that takes a file is shown how to upload one", () => {
  const calls = (type) => exampleCalls({ id: "boat", params: [{ name: "a", type, targets }] }, "http://gesso.test");
  expect(calls("image").upload).toContain("http://gesso.test/v1/files");
  expect(calls("text").upload).toBeUndefined();
});
