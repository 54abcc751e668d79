import { loadWorkflow } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { applyEdit } from "@gesso/graph-core/edit";
import { expect, test } from "vitest";
import { findables, findInGraph } from "./find/find-in-graph.ts";
import { freeSpot } from "./free-spot.ts";
import { isPress } from "./keys.ts";
import { classEntries } from "./search/entries.ts";
import { rankEntries } from "./search/rank-entries.ts";

const catalog = bundledCatalog();

test.each([
  ["ksampler", "KSampler"],
  ["ckpt", "CheckpointLoaderSimple"],
  ["clip text", "CLIPTextEncode"],
  ["save", "SaveImage"],
  ["vaedec", "VAEDecode"],
  ["ksampler adv", "KSamplerAdvanced"],
  ["ImageInvert", "ImageInvert"],
  ["note", "Note"],
  ["code", "CLIPTextEncode"],
])("the search takes %j for %s", (query, id) => {
  expect(rankEntries(classEntries(catalog), query, { recent: ["SaveVideo", "KSamplerSelect"] })[0].id).toBe(id);
});

test("what the backend lacks is marked, and comes after all that it has", () => {
  const { VAEDecode, ...classes } = catalog.classes;
  const ranked = rankEntries(classEntries(catalog, { ...catalog, classes }), "VAE Decode", { recent: ["VAEDecode"] });
  expect(ranked.length).toBeGreaterThan(1);
  expect(ranked.at(-1)).toMatchObject({ id: "VAEDecode", isLacked: true });
  const all = classEntries(catalog, { ...catalog, classes });
  expect(all.filter(({ isLacked }) => isLacked).map(({ id }) => id)).toEqual(["VAEDecode"]);
});

test("a shortcut is known on other keyboards, and not with a key too many", () => {
  const press = (key, more) => ({
    key,
    code: "",
    ctrlKey: false,
    metaKey: false,
    altKey: false,
    shiftKey: false,
    ...more,
  });
  expect(isPress(press("я", { code: "KeyZ", ctrlKey: true }), "Mod+Z")).toBe(true);
  expect(isPress(press("ç", { code: "KeyC", altKey: true }), "Alt+C")).toBe(true);
  expect(isPress(press("y", { code: "KeyZ", metaKey: true }), "Mod+Z")).toBe(false);
  expect(isPress(press("Z", { ctrlKey: true, shiftKey: true }), "Mod+Z")).toBe(false);
  expect(isPress(press("+", { altKey: true, shiftKey: true }), "Alt++")).toBe(true);
});

test("a new node stays where it was asked for if that is free, and else goes to the nearest place that is", () => {
  const taken = [{ x: 0, y: 0, width: 400, height: 100 }];
  expect(freeSpot({ x: 500, y: 10, width: 100, height: 100 }, taken)).toEqual({ x: 500, y: 10 });
  expect(freeSpot({ x: 100, y: 50, width: 100, height: 100 }, taken)).toEqual({ x: 100, y: 124 });
});

test("find looks at ids, titles and values, inside subgraphs too", () => {
  const text = (value) => ({ class_type: "CLIPTextEncode", inputs: { text: value } });
  const { graph } = loadWorkflow({ 1: text("2 paper boats"), 2: text("a kite") }, catalog);
  const selection = { nodes: ["2"], groups: [], reroutes: [] };
  const all = findables(
    applyEdit(graph, { type: "makeSubgraph", selection, name: "Sky" }, { catalog, path: [] }).graph,
    catalog,
  );
  const find = (query) => findInGraph(all, query).map(({ at }) => at.flatId);
  expect([find("2"), find("#3"), find("sky"), find("encode boats")]).toEqual([["3:2", "1"], ["3"], ["3"], ["1"]]);
  expect(findInGraph(all, "KITE")).toMatchObject([{ path: ["3"], within: ["Sky"], excerpt: "text: a kite" }]);
});
