import { describe, expect, test } from "vitest";
import { loadWorkflow } from "../import/load-workflow.ts";
import { catalog, catalogWithout } from "../testing/catalog.ts";
import { brief, inputsOf, load, node, ui } from "../testing/ui-workflow.ts";
import { compile } from "./compile.ts";

const compiled = (...nodes) => load(nodes).compiled;
const inputs = (...nodes) => inputsOf(compiled(...nodes));
const [MUTED, BYPASSED] = [{ mode: 2 }, { mode: 4 }];

describe("widgets", () => {
  test("are named in order, past the seed's control", () => {
    expect(inputs(node(1, "Sampler", [7, "fixed", 30, "heun", true]))[1]).toEqual({
      seed: 7,
      steps: 30,
      method: "heun",
      tiled: true,
    });
  });

  test("take defaults when the list is short, with a warning", () => {
    const result = compiled(node(1, "Sampler", [7, "fixed"]));
    expect(inputsOf(result)[1]).toEqual({ seed: 7, steps: 20, method: "euler", tiled: false });
    expect(brief(result.findings)).toEqual(["warning missing_values 1"]);
  });

  test("never get a model picked for them", () => expect(inputs(node(1, "Loader"))[1]).toEqual({}));

  test("follow a dynamic combo's choice", () => {
    expect(inputs(node(1, "Resize", ["size", 8, 16, true]))[1]).toEqual({
      mode: "size",
      "mode.width": 8,
      "mode.height": 16,
      sharp: true,
    });
  });

  test("warn of leftovers, but not of an upload button", () => {
    expect(brief(compiled(node(1, "Blank", [8, 9]), node(2, "LoadImage", ["a.png", "image"])).findings)).toEqual([
      "warning extra_values 1",
    ]);
  });

  test("wrap a list", () =>
    expect(inputs(node(1, "Palette", [["#000", "#fff"]]))[1].colors).toEqual({ __value__: ["#000", "#fff"] }));
});

describe("wires", () => {
  test("pass through reroutes, and Set and Get", () => {
    const wired = inputs(
      node(1, "Blank", [8]),
      node(2, "Reroute", [], { "": [1] }),
      node(3, "SetNode", ["picture"], { IMAGE: [2] }),
      node(4, "GetNode", ["picture"]),
      node(5, "Batch", [], { "images.image0": [4], "images.image1": [2] }),
    );
    expect(wired).toEqual({ 1: { width: 8 }, 5: { "images.image0": ["1", 0], "images.image1": ["1", 0] } });
  });

  test("pass through bypassed nodes by type", () => {
    const lora = (id, from, more) => node(id, "Lora", ["a", 1], { model: [from, 0], clip: [from, 1] }, more);
    const wired = inputs(node(1, "Loader", ["m"]), lora(2, 1, BYPASSED), lora(3, 2, BYPASSED), lora(4, 3));
    expect(Object.keys(wired)).toEqual(["1", "4"]);
    expect(wired[4]).toMatchObject({ model: ["1", 0], clip: ["1", 1] });
  });

  test("from a muted node leave a widget its own value, and name the node that cut a socket", () => {
    const result = compiled(
      node(1, "PrimitiveInt", [5], {}, MUTED),
      node(2, "Blank", [8], { width: [1] }),
      node(3, "Show", [], { source: [1] }),
    );
    expect(inputsOf(result)).toEqual({ 2: { width: 8 }, 3: {} });
    expect(result.findings[0].message).toMatch(/Show \(#3\) · source: .* PrimitiveInt \(#1\) is muted/);
  });

  test("may be of any length", () => {
    const chain = Array.from({ length: 15_000 }, (_, at) => node(at + 3, "Reroute", [], { "": [at + 2] }));
    expect(inputs(node(2, "Blank", [8]), ...chain, node(1, "Invert", [], { image: [15_002] }))[1]).toEqual({
      image: ["2", 0],
    });
  });
});

describe("a primitive", () => {
  test("feeds all its widgets, even when muted, as one shared value", () => {
    const result = compiled(
      node(1, "PrimitiveNode", [32, "fixed"], {}, MUTED),
      node(2, "Blank", [8], { width: [1] }),
      node(3, "Blank", [9], { width: [1] }),
    );
    expect(inputsOf(result)).toEqual({ 2: { width: 32 }, 3: { width: 32 } });
    expect(result.shared).toEqual([["2", "3"].map((id) => ({ node: id, input: "width" }))]);
  });

  test("does not cross a reroute, which is a warning", () => {
    const result = compiled(
      node(1, "PrimitiveNode", [32]),
      node(2, "Reroute", [], { "": [1] }),
      node(3, "Blank", [9], { width: [2] }),
    );
    expect(inputsOf(result)).toEqual({ 3: { width: 9 } });
    expect(brief(result.findings)).toEqual(["warning primitive_not_applied 3"]);
  });
});

describe("refusals", () => {
  test.each([
    ["missing_node_type 1", [node(1, "constructor")]],
    ["group_node 1", [node(1, "workflow>Scale")]],
    ["missing_subgraph 1", [node(1, "11111111-2222-4333-8444-555555555555")]],
    ["missing_setter 1", [node(1, "GetNode", ["x"]), node(2, "Invert", [], { image: [1] })]],
    ["dependency_cycle 2", [node(1, "Reroute", [], { "": [1] }), node(2, "Invert", [], { image: [1] })]],
    ["unreadable_values 1", [node(1, "VHS_VideoCombine", ["mp4"])]],
  ])("%s gives no prompt", (expected, nodes) => {
    const { prompt, findings } = compiled(...nodes);
    expect(prompt).toBeNull();
    expect(brief(findings)).toEqual([`error ${expected}`]);
  });

  test("spare an unknown node that is bypassed", () => {
    const unknown = node(2, "Mystery", [1], { image: [1, 0, "IMAGE"] }, BYPASSED);
    expect(inputs(node(1, "Blank", [8]), unknown, node(3, "Invert", [], { image: [2] }))[3]).toEqual({
      image: ["1", 0],
    });
  });

  test("end once the catalog has the class", () => {
    const { graph } = loadWorkflow(ui([node(1, "Glow", [3, "fixed", 9])]), catalogWithout("Glow"));
    expect(inputsOf(compile(graph, catalog))).toEqual({ 1: { seed: 3, radius: 9 } });
  });
});
