import { zlibSync } from "fflate";
import { expect, test } from "vitest";
import { readDocument } from "./document/read-document.ts";
import { loadWorkflow } from "./import/load-workflow.ts";
import { DEFAULT_LIMITS, readLimits } from "./limits.ts";
import { catalog } from "./testing/catalog.ts";
import { bytes, containers, jpeg, png } from "./testing/media.ts";
import { node, subgraph, ui } from "./testing/ui-workflow.ts";

const text = JSON.stringify;
const blanks = (count) => Array.from({ length: count }, (_, at) => node(at + 1, "Blank", [8]));
const api = (count) => Object.fromEntries(blanks(count).map(({ id }) => [id, { class_type: "Blank", inputs: {} }]));

/** Subgraphs `levels` deep, each with `copies` of the next. */
function nested(levels, copies = 1, last = "Blank") {
  const definitions = Array.from({ length: levels }, (_, level) => {
    const type = level + 1 < levels ? `s${level + 1}` : last;
    return subgraph(
      `s${level}`,
      {},
      blanks(copies).map(({ id }) => node(id, type)),
      [1],
    );
  });
  return text(ui([node(1, "s0")], definitions));
}

const load = (input, env = {}) => loadWorkflow(readDocument(input, readLimits(env)), catalog, readLimits(env));
const padded = (size) => '{"nodes":[]}'.padEnd(size);
const drawn = (side) => png([["tEXt", "prompt\0", text(api(1))]], side);
const packed = (size) => png([["zTXt", "workflow\0\0", zlibSync(bytes(padded(size)))]]);
const deep = (depth) => `{"nodes":[],"extra":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
const filled = (size) => bytes(drawn(1), new Uint8Array(size - drawn(1).length));

test.each([
  ["GESSO_MAX_JSON_MB", "0.5", "too_large", 2 ** 19, (size) => bytes(padded(size))],
  ["GESSO_MAX_JSON_MB", "0.5", "too_large", 2 ** 19, packed],
  ["GESSO_MAX_JSON_DEPTH", "7", "too_deep", 7, deep],
  ["GESSO_MAX_JSON_DEPTH", "7", "too_deep", 7, (depth) => containers.WebM(deep(depth), "WORKFLOW")],
  ["GESSO_MAX_JSON_VALUES", "9", "too_large", 9, (count) => text({ nodes: [], a: Array(count - 3).fill("b") })],
  ["GESSO_MAX_NODES", "5", "too_many_nodes", 5, (count) => text(ui(blanks(count)))],
  ["GESSO_MAX_NODES", "5", "too_many_nodes", 5, (count) => text(api(count))],
  ["GESSO_MAX_NODES", "5", "too_many_nodes", 5, (count) => text({ prompt: api(count), workflow: ui(blanks(5)) })],
  ["GESSO_MAX_NODES", "13", "too_many_nodes", 3, (copies) => nested(2, copies)],
  ["GESSO_MAX_SUBGRAPH_DEPTH", "3", "too_deep", 3, nested],
  ["GESSO_MAX_MEDIA_MB", "1", "too_large", 2 ** 20, filled],
  ["GESSO_MAX_MEGAPIXELS", "1", "too_large", 1000, drawn],
])("%s=%s takes input at the limit, and is named past it (%#)", (name, value, code, most, make) => {
  expect(load(make(most), { [name]: value }).graph.nodes).toBeDefined();
  expect(() => load(make(most + 1), { [name]: value })).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(name) }),
  );
});

test.each([
  ["recursive_subgraph", nested(3, 1, "s0")],
  ["too_many_nodes", nested(30, 10)],
  ["too_many_nodes", `{"nodes":[${"{},".repeat(30_000)}`],
  ["too_deep", "[".repeat(1e6)],
  ["too_large", jpeg([0xc0, [8, 0xff, 0xff, 0xff, 0xff]])],
])("input that would run away is refused as %s (%#)", (code, input) => {
  expect(() => load(input)).toThrow(expect.objectContaining({ code }));
});

test("inputs count once for each instance of their subgraph", () => {
  const sockets = Object.fromEntries(blanks(100).map(({ id }) => [`image${id}`, "IMAGE"]));
  const instances = blanks(100).map(({ id }) => node(id, "wide"));
  const wide = text(ui(instances, [subgraph("wide", sockets, blanks(1), [1])]));
  expect(() => load(wide, { GESSO_MAX_JSON_VALUES: "9000" })).toThrow(/subgraphs expanded .* 9000 values/);
});

test("a list called nodes inside a widget is not the workflow's", () => {
  const workflow = ui([node(1, "Palette", [{ nodes: [1, 2, 3] }])]);
  expect(load(text(workflow), { GESSO_MAX_NODES: "1" }).compiled.prompt).toHaveProperty("1");
});

test("unset variables leave the defaults", () => expect(readLimits({ GESSO_MAX_NODES: " " })).toEqual(DEFAULT_LIMITS));

test.each(["lots", "-1", "0", "1e3", "5000"])("GESSO_MAX_JSON_DEPTH=%s is refused", (value) => {
  expect(() => readLimits({ GESSO_MAX_JSON_DEPTH: value })).toThrow(/GESSO_MAX_JSON_DEPTH must be a number/);
});
