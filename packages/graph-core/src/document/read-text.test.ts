import { expect, test } from "vitest";
import { findHalves } from "./find-halves.ts";
import { readDocument } from "./read-document.ts";

const prompt = {
  1: { class_type: "Text", inputs: { text: 'a {red|blue} "fox" ```\n}' } },
  2: { class_type: "Show", inputs: { source: ["1", 0] } },
};
const json = JSON.stringify(prompt, null, 2);
const fence = (body, mark = "```", info = "json") => `${mark}${info}\n${body}\n${mark}\n`;
const promptIn = (text) => findHalves(readDocument(text)).prompt;

test.each([
  ["a fence", fence(json)],
  ["a fence with no language", fence(json, "```", "")],
  ["tildes", fence(json, "~~~~")],
  ["a fence among words", `# Fox {1}\n\nSet "steps": 20 in this:\n\n${fence(json)}\nDone {really}.`],
  ["a fence after a link", `[Source](https://example.com)\n${fence(json)}`],
  ["a fence after a quotation", `"Best ever"\n${fence(json)}`],
  ["a fence in a list", `1. Save this:\n${fence(json).replace(/^/gm, "    ")}`],
  ["a fence with CRLF", `Hi\n${fence(json)}Bye`.replaceAll("\n", "\r\n")],
  ["a fence that is never closed", `\`\`\`json\n${json}\n`],
  ["a fence closed on the last line of JSON", `\`\`\`json\n${json}\`\`\``],
  ["a fence on one line", `\`\`\`json ${JSON.stringify(prompt)}\`\`\``],
  ["a fence beside code", fence('post({"prompt": p, "inputs": x})', "```", "python") + fence(json) + fence('{"a": 1}')],
  ["a fence beside one of its nodes", fence(json) + fence(`"1": ${JSON.stringify(prompt[1])}`)],
  ["words before", `Here it is: ${json}`],
  ["words after", `${json}\n\nHope that helps!`],
  ["a comment before", `// mine\n${json}`],
  ["a curl command", `curl -H 'X: {"a": 1}' -d '${JSON.stringify({ prompt })}' localhost:8188/prompt`],
  ["a string", JSON.stringify(json)],
  ["a string in a string", JSON.stringify(JSON.stringify(json))],
  ["a string in a fence", fence(JSON.stringify(json))],
])("a workflow is read from %s", (_, text) => expect(promptIn(text)).toEqual(prompt));

test("a fence is read in UTF-16", () => {
  expect(promptIn(Buffer.from(`\uFEFF狐\r\n${fence(json)}`, "utf16le"))).toEqual(prompt);
});

test.each(["\n", "\r\n", "\r"])("a fault in a fence has the file's own line and column, with %j", (lineEnd) => {
  const text = `Title\n\n${fence('{\n  "1": {"class_type" "Text"}\n}')}`.replaceAll("\n", lineEnd);
  expect(() => promptIn(text)).toThrow(/line 5, column 22/);
});

test.each([
  ["two fences", `${fence(json)}or\n${fence('{"nodes": []}')}`],
  ["a workflow a line", `${JSON.stringify(prompt)}\n${JSON.stringify(prompt)}`],
])("none is picked from %s", (_, text) => {
  expect(() => promptIn(text)).toThrow(expect.objectContaining({ code: "several_workflows" }));
});

const [first, second] = [1, 2].map((id) => `"${id}": ${JSON.stringify(prompt[id])}`);

test.each([
  ["a brace too many", `{${first}}, ${second}}`],
  ["a brace too many, among words", `Look: {${first}}, ${second}} there`],
  ["a brace too many and no comma", `{${first}}\n${second}}`],
  ["no start", `"client_id": "a", "prompt": {${first}}, "extra_data": {}}`],
  ["no end", `Look: {"prompt": {${first}}, "extra_data": {`],
  ["a broken fence beside a sound one", fence(json) + fence(`{${first},}`)],
])("no sound piece is taken from JSON with %s", (_, text) => expect(() => promptIn(text)).toThrow(/line \d+, column/));

test("a fence inside a Markdown quote is read", () => {
  const prompt = { 1: { class_type: "Blank", inputs: { note: "> kept" } } };
  const fenced = ["Try this:", "```json", ...JSON.stringify(prompt, null, 2).split("\n"), "```"];
  expect(readDocument(fenced.map((line) => `> ${line}`).join("\r\n"))).toEqual(prompt);
});
