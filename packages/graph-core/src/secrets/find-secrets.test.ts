import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bundledCatalog } from "../catalog/bundled.ts";
import { readCatalog } from "../catalog/read-catalog.ts";
import { findDependencies } from "../dependencies/find-dependencies.ts";
import { readDocument } from "../document/read-document.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { objectInfo } from "../testing/catalog.ts";
import { node, subgraph, ui } from "../testing/ui-workflow.ts";
import { findSecrets } from "./find-secrets.ts";
import { keysInText } from "./keys-in-text.ts";
import { removeSecrets, rewriteWithout } from "./remove-secrets.ts";

const Ask = { input: { required: { question: ["STRING"], api_key: ["STRING"] } }, output: ["IMAGE"] };
const catalog = readCatalog({ ...objectInfo, Ask });
/** Keys are put together here, so that no scanner takes this file for a leak. */
const noise = (length, from = "aB3dE6gH9jK2mN5pQ8sT1vW4yZ7") => from.repeat(9).slice(0, length);
const hex = (length) => noise(length, "3f9a2c1e7b5d");
const SHAPED = `sk-proj-${noise(48)}`;
const BARE = hex(32);

test.each([
  `sk-${noise(48)}`,
  `sk-${hex(32)}`,
  `sk-ant-api03-${noise(90)}-AA`,
  `comfyui-${hex(64)}`,
  `AIza${noise(35)}`,
  `hf_${noise(34)}`,
  `r8_${noise(37)}`,
  `ghp_${noise(36)}`,
  `AKIA${noise(16).toUpperCase()}`,
  `${hex(8)}-${hex(4)}-${hex(4)}-${hex(4)}-${hex(12)}:${hex(32)}`,
  `eyJ${noise(20)}.eyJ${noise(40)}.${noise(43)}`,
])("a key of a known shape is found in any text, case %#", (key) => {
  for (const before of ["a cat, ", "a cat, ".repeat(1000)])
    expect(keysInText(`${before}${key}.`).map(({ value }) => value)).toEqual([key]);
});

test.each([
  `https://models.test/download/1?type=Model&token=${BARE}`,
  `{"Authorization": "Bearer ${BARE}"}`,
  `My API key is ${BARE}.`,
  `OPENAI_API_KEY=${BARE}`,
  `ftp://me:${BARE}@host.test/a`,
])("a key is found by the words around it, case %#", (text) => {
  expect(keysInText(text).map(({ value }) => value)).toEqual([BARE]);
});

test.each([
  "",
  "YOUR_API_KEY_HERE",
  "sk-your-openai-api-key-goes-here",
  `sk-${"x".repeat(48)}`,
  "<paste key 1234567890>",
  "OPENAI_API_KEY_2",
  "$GEMINI_API_KEY",
  "env:STABILITY_KEY_01",
  "keys/openai_2024_production.txt",
  "loadFromEnvironmentVariable",
  "sk-8-skateboard-in-the-park-at-night",
  "a golden key: intricate, 8k, trending",
])("%j is not a key, even in an input that is named as one", (text) => {
  expect(keysInText(text, "key")).toEqual([]);
});

const ask = (values, wires = {}, more = {}) => node(1, "Ask", values, wires, more);
const inner = subgraph("s", { k: "STRING" }, [ask(["q", ""], { api_key: [-10, 0] })], [1]);
inner.inputs[0].linkIds = [1];
const api = (class_type, inputs) => ({ class_type, inputs });
const template = (more) => ({ format: 1, graph: loadWorkflow(ui([ask(["q", ""])]), catalog).graph, ...more });
const param = { name: "k", type: "text", targets: [{ node: "1", input: "api_key" }] };
const socket = { inputs: [{ name: "api_key", type: "STRING", widget: { name: "api_key" } }] };

test.each([
  ["a widget", "1 api_key", ui([ask(["q", BARE])])],
  ["a bypassed node", "1 api_key", ui([ask(["q", BARE], {}, { mode: 4 })])],
  ["a muted node", "1 api_key", ui([ask(["q", BARE], {}, { mode: 2 })])],
  ["a stale value under a wire", "1 api_key", ui([node(2, "PrimitiveNode", [""]), ask(["q", BARE], { api_key: [2] })])],
  ["a stale named value", "null null", ui([ask(["q", ""], {}, { widgets_values_named: { api_key: BARE } })])],
  [
    "a primitive behind a reroute",
    "3 value",
    ui([node(3, "PrimitiveNode", [BARE]), node(2, "Reroute", [], { "": [3] }), ask(["q", ""], { api_key: [2] })]),
  ],
  [
    "a node behind Set and Get",
    "4 text",
    ui([
      node(4, "Text", [BARE]),
      node(3, "SetNode", ["k"], { a: [4] }),
      node(2, "GetNode", ["k"]),
      ask(["q", ""], { api_key: [2] }),
    ]),
  ],
  ["an unresolved node", "1 null", ui([node(1, "Unknown", ["q", SHAPED])])],
  ["an unresolved node with a key's socket", "1 null", ui([node(1, "Unknown", ["q", BARE], {}, socket)])],
  ["a promoted widget", "7 k", ui([node(7, "s", [BARE])], [inner])],
  ["an unused subgraph", "s:1 api_key", ui([], [subgraph("s", {}, [ask(["q", BARE])], [1])])],
  ["a note", "1 text", ui([node(1, "Note", [`mine:\n${SHAPED}`])])],
  ["a title", "1 null", ui([ask(["q", ""], {}, { title: SHAPED })])],
  ["a property", "1 null", ui([ask(["q", ""], {}, { properties: { apiKey: BARE } })])],
  ["a group's title", "null null", { ...ui([]), groups: [{ title: SHAPED, bounding: [0, 0, 9, 9] }] }],
  [
    "a prompt",
    "2 value",
    { 1: api("Unknown", { "auth.token": ["2", 0] }), 2: api("PrimitiveString", { value: BARE }) },
  ],
  ["a request", "null null", { prompt: { 1: api("Blank", {}) }, extra_data: { api_key_comfy_org: BARE } }],
  ["a default", "null null", template({ params: [{ ...param, default: BARE }] })],
  ["a preset", "null null", template({ params: [param], presets: [{ name: "p", values: { k: BARE } }] })],
  ["a sample", "null null", template({ params: [param], samples: [{ name: "s", inputs: { k: BARE } }] })],
])("a key in %s is found, never shown, and can be removed", (_, place, document) => {
  const { values, findings } = findSecrets({ document }, catalog);
  expect(findings.map(({ code, node, input }) => `${code} ${node} ${input}`)).toEqual([`secret_found ${place}`]);
  const cleaned = JSON.stringify(removeSecrets(document, values));
  expect(JSON.stringify(findings)).not.toMatch(/aB3dE6|3f9a2c/);
  expect(cleaned).toBe(JSON.stringify(document).replace(SHAPED, "").replace(BARE, ""));
});

test.each([
  [
    "an address and a name with @ in two nodes",
    { 1: api("A", { url: "http://127.0.0.1:11434" }), 2: api("A", { text: "@wlop" }) },
  ],
  [
    "a title with the word key",
    { 1: { ...api("A", { prefix: "hero/knight_1024x1024px" }), _meta: { title: "Key art" } } },
  ],
  ["a model named like a key", { 1: api("A", { name: "sk-AnimeMix_v20PrunedFp16NoEma2024.safetensors" }) }],
  ["a password in a prompt's words", { 1: api("A", { text: "a sign that says the password is SWORDFISH!" }) }],
])("%s is no key", (_, document) => {
  expect(findSecrets({ document, bytes: Buffer.from(JSON.stringify(document)) }, catalog).values).toEqual([]);
});

test.each([
  [{ api_keys: BARE }, { api_keys: "" }],
  [{ api_key: `${BARE}\n${noise(32)}` }, { api_key: "\n" }],
  [{ url: `a?q=%20${SHAPED}` }, { url: "a?q=%20" }],
  [{ note: "password: Tr0ub4dor&3xyzTail, ask me" }, { note: "password: , ask me" }],
  [{ url: "a?password=Tr0ub4dor&size=2" }, { url: "a?password=&size=2" }],
  [
    { url: "ftp://bob:studio2024@nas/x", lora: "studio2024_ink" },
    { url: "ftp://bob:@nas/x", lora: "studio2024_ink" },
  ],
  [
    { password: "studio2024", prefix: "studio2024/out" },
    { password: "", prefix: "studio2024/out" },
  ],
])("all of a key is cut out of a file, and nothing else, case %#", (inputs, left) => {
  const file = (held) => Buffer.from(JSON.stringify({ 1: api("Unknown", held) }));
  const [bytes, document] = [file(inputs), readDocument(file(inputs))];
  const { values } = findSecrets({ document, bytes }, catalog);
  const cleaned = rewriteWithout(bytes, { document: removeSecrets(document, values), values });
  expect(Buffer.from(cleaned).toString()).toBe(file(left).toString());
});

test("the compiler's warnings and a model's link do not show a key", () => {
  const models = [{ name: "base.safetensors", url: `https://models.test/1?token=${BARE}` }];
  const { graph, compiled } = loadWorkflow(
    ui([
      ask(["q", "", SHAPED], {}, { widgets_values_named: { api_key: BARE } }),
      node(2, "Loader", ["base.safetensors"], {}, { properties: { models } }),
    ]),
    catalog,
  );
  expect(compiled.findings.map(({ code }) => code)).toEqual(["extra_values", "values_disagree"]);
  expect(JSON.stringify(compiled.findings)).not.toMatch(/aB3dE6|3f9a2c/);
  expect(findDependencies(graph, catalog).models).toMatchObject([{ url: "https://models.test/1" }]);
});

test("a shape inside a long run of base64 is not a key", () => {
  expect(keysInText(`${noise(120)}/AKIA${noise(16).toUpperCase()}+${noise(120)}`)).toEqual([]);
});

test("a hash is not a key where nothing names it as one", () => {
  const document = { 1: api("Unknown", { text: BARE, cache_key: BARE, max_tokens: BARE, token_path: BARE }) };
  expect(findSecrets({ document }, catalog).values).toEqual([]);
});

test("a key that no reader sees is found in the bytes, and cut out of them", () => {
  const file = (key) =>
    Buffer.from(`Use ${key}\n\`\`\`json\n{"1": {"class_type": "A", "x": "\\n${key}", "x": 1}}\n\`\`\``);
  const [bytes, document] = [file(SHAPED), readDocument(file(SHAPED))];
  const { values } = findSecrets({ document, bytes }, catalog);
  expect(Buffer.from(rewriteWithout(bytes, { document, values }))).toEqual(file(""));
  const picture = Buffer.concat([Buffer.from("\x89PNG\0\0", "latin1"), Buffer.from(`tEXtnotes\0${SHAPED}\0`)]);
  expect(findSecrets({ bytes: picture }, catalog).values).toEqual([SHAPED]);
});

const CORPUS = new URL("../../../../../shared/corpus/convert/", import.meta.url);
describe.runIf(existsSync(CORPUS))("real workflows", () => {
  test("raise no false alarm", { timeout: 120_000 }, () => {
    const names = readdirSync(CORPUS).filter((name) => /\.(ui|api)\.json$/.test(name));
    const alarms = names.filter((name) => {
      const bytes = readFileSync(new URL(name, CORPUS));
      return findSecrets({ document: readDocument(bytes), bytes }, bundledCatalog()).values.length > 0;
    });
    expect([names.length > 1000, alarms]).toEqual([true, []]);
  });
});
