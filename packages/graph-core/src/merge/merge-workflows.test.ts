import { describe, expect, test } from "vitest";
import { dice } from "../testing/dice.ts";
import { add, all, LINE, mergeEdits, remove, set, wire } from "../testing/merging.ts";
import { editsOn } from "../testing/random-edits.ts";
import { node, ui } from "../testing/ui-workflow.ts";

const mode = (id, to) => (graph) => Object.assign(graph.nodes[id], { mode: to });
const look = (id, fields) => (graph) => Object.assign(graph.layout.nodes[id], fields);
const paste = (graph) => editsOn(graph, dice(1)).paste();

describe("merges cleanly", () => {
  test("different inputs of one node, and different lines of one text", () => {
    const ours = all(set(2, "steps", 28), set(1, "text", "a fox\nin a hat\nat dusk"));
    const { inputs } = mergeEdits(
      LINE,
      ours,
      all(set(2, "seed", 2n ** 63n), set(1, "text", "a cat\nin a cap\nat dusk")),
    );
    expect(inputs).toMatchObject({ 1: { text: "a fox\nin a cap\nat dusk" }, 2: { steps: 28, seed: 2n ** 63n } });
  });

  test("two nodes that were added under one id, with App mode following the one that gives way", () => {
    const output = (graph) => Object.assign(graph, { carried: { extra: { linearData: { outputs: [5] } } } });
    const [ours, theirs] = [2, 3].map((from) => all(add(5, "Show", { source: [from] }), output));
    const { inputs, graph, ids } = mergeEdits(LINE, ours, theirs);
    expect(inputs).toMatchObject({ 5: { source: ["2", 0] }, 6: { source: ["3", 0] } });
    expect([ids.ours.get("5"), ids.theirs.get("5")]).toEqual(["5", "6"]);
    expect(graph.carried.extra.linearData.outputs).toEqual([5, 6]);
  });

  test("the same insertion once, and two previews of one picture twice", () => {
    const insert = (x) => all(add(5, "Invert", { image: [3] }, x), wire(4, "images", 5));
    expect(Object.keys(mergeEdits(LINE, insert(0), insert(90)).inputs)).toHaveLength(5);
    const preview = (x) => add(5, "Show", { source: [3] }, x);
    const drawn = { ...ui(LINE), revision: 0 };
    expect(Object.keys(mergeEdits(drawn, preview(0), preview(90)).inputs)).toHaveLength(6);
  });

  test("any layout, with ours standing where both changed the same", () => {
    const group = (title) => (graph) =>
      graph.layout.groups.push({ title, x: 0, y: 0, width: 9, height: 9, carried: { id: 1 } });
    const ours = all(look(2, { x: 1, title: "Ours" }), look(3, { x: 5 }), group("A"));
    const { graph } = mergeEdits(LINE, ours, all(look(2, { x: 2, color: "#223" }), remove(3), group("B")));
    expect(graph.layout.nodes[2]).toMatchObject({ x: 1, title: "Ours", color: "#223" });
    expect(graph.nodes[3]).toBeUndefined();
    expect(graph.layout.groups.map(({ title, carried }) => `${title}${carried.id}`)).toEqual(["A1", "B2"]);
  });

  test("both sides' reroute dots", () => {
    const dot = (id, input) => (graph) =>
      Object.assign(graph.layout, { reroutes: { 1: { x: 0, y: 0, feeds: [{ node: id, input }] } } });
    const { reroutes } = mergeEdits(LINE, dot("3", "image"), dot("4", "images")).graph.layout;
    expect(Object.values(reroutes).map(({ feeds }) => feeds[0].node)).toEqual(["3", "4"]);
  });

  test("an edit and a pasted copy", () => {
    const { inputs, ids } = mergeEdits(LINE, set(2, "steps", 28), all(set(2, "seed", 8), paste));
    expect(inputs[ids.base.get("2")]).toMatchObject({ steps: 28, seed: 8 });
  });

  test("an edit to one of two LoRAs, which the other side put in the other order", () => {
    const lora = (id, name, from) => node(id, "Lora", [name, 1], { model: [from], clip: [from, 1] });
    const chain = [
      node(5, "Loader", ["base.safetensors"]),
      lora(6, "style", 5),
      lora(7, "face", 6),
      node(2, "Sampler", [7, "fixed", 20, "euler"], { model: [7] }),
    ];
    const feed = (id, from) => all(wire(id, "model", from), wire(id, "clip", from, 1));
    const { inputs } = mergeEdits(chain, all(feed(7, 5), feed(6, 7), wire(2, "model", 6)), set(6, "strength", 0.3));
    expect(inputs).toMatchObject({ 6: { lora_name: "style", strength: 0.3, model: ["7", 0] }, 7: { strength: 1 } });
  });

  test("two neighbours, each taken out of a chain by one side", () => {
    const chain = [
      ...LINE.slice(0, 3),
      node(5, "Invert", [], { image: [3] }),
      node(4, "SaveImage", ["out"], { images: [5] }),
    ];
    const edits = [all(remove(3), wire(5, "image", 2)), all(remove(5), wire(4, "images", 3))];
    for (const { inputs } of [mergeEdits(chain, ...edits), mergeEdits(chain, ...edits.toReversed())])
      expect([Object.keys(inputs), inputs[4].images]).toEqual([
        ["1", "2", "4"],
        ["2", 0],
      ]);
  });

  test("insertions on either side of a reroute, which add up", () => {
    const routed = [...LINE.slice(0, 2), node(3, "Reroute", [], { "": [2] }), LINE[3]];
    const edits = [
      all(add(5, "Invert", { image: [2] }), wire(3, "", 5)),
      all(add(5, "Invert", { image: [3] }), wire(4, "images", 5)),
    ];
    expect(mergeEdits(routed, ...edits).inputs).toMatchObject({
      4: { images: ["6", 0] },
      6: { image: ["5", 0] },
      5: { image: ["2", 0] },
    });
  });

  test("a removed node, and a new wire in place of the one that it fed", () => {
    expect(mergeEdits(LINE, remove(3), wire(4, "images", 2)).inputs[4].images).toEqual(["2", 0]);
  });

  test("different values of an unknown class", () => {
    const saved = (values) => (graph) => Object.assign(graph.nodes[1], { unresolved: { values } });
    const custom = [node(1, "Custom", [1, "a"])];
    expect(mergeEdits(custom, saved([2, "a"]), saved([1, "b"])).graph.nodes[1].unresolved.values).toEqual([2, "b"]);
    expect(mergeEdits(custom, saved([2, "a"]), saved([3, "a"])).places).toEqual(["value 1 value 1"]);
    expect(mergeEdits(custom, saved([2, "a"]), saved([0, 1, "a"])).places).toEqual(["value 1 null"]);
  });
});

describe("reports, and settles by either side", () => {
  /** `ours` and `theirs` are what the prompt has after each choice. */
  function expectConflict(saved, edits, place, outcomes) {
    const { graph, places } = mergeEdits(saved, ...edits);
    expect([graph, places]).toEqual([undefined, [place]]);
    for (const [prefer, inputs] of Object.entries(outcomes))
      expect(mergeEdits(saved, ...edits, { prefer }).inputs).toMatchObject(inputs);
  }

  test("one value, keeping the other side's other edits", () => {
    const edits = [set(2, "steps", 28), all(set(2, "steps", 30), set(2, "seed", 8))];
    expectConflict(LINE, edits, "value 2 steps", {
      ours: { 2: { steps: 28, seed: 8 } },
      theirs: { 2: { steps: 30, seed: 8 } },
    });
    const [{ id, message, base }] = mergeEdits(LINE, ...edits).conflicts;
    expect([message, base.value]).toEqual(["Sampler (#2) · steps: ours has 28, and theirs has 30.", 20]);
    expect(mergeEdits(LINE, ...edits, { choices: { [id]: { value: 29 } } }).inputs[2].steps).toBe(29);
    expect(() => mergeEdits(LINE, ...edits, { choices: { [id]: { value: "many" } } })).toThrow(/takes a value like 28/);
  });

  test("a value against a wire", () => {
    const edits = [set(2, "steps", 28), all(add(5, "PrimitiveInt", { value: 9 }), wire(2, "steps", 5))];
    expectConflict(LINE, edits, "value 2 steps", { ours: { 2: { steps: 28 } }, theirs: { 2: { steps: ["5", 0] } } });
  });

  test("two insertions into one wire, dropping the loser's", () => {
    const edits = [
      all(add(5, "Invert", { image: [3] }), wire(4, "images", 5)),
      all(add(5, "Blank", { width: 8 }), wire(4, "images", 5)),
    ];
    expectConflict(LINE, edits, "link 4 images", { ours: { 5: { image: ["3", 0] } }, theirs: { 5: { width: 8 } } });
    expect(Object.keys(mergeEdits(LINE, ...edits, { prefer: "theirs" }).inputs)).toHaveLength(5);
  });

  test("a mute against a bypass", () => {
    expectConflict(LINE, [mode(3, "muted"), mode(3, "bypassed")], "mode 3 null", {
      theirs: { 4: { images: ["2", 0] } },
    });
  });

  test("an edit in a removed branch, which comes back whole", () => {
    const edits = [all(remove(1, 2, 3), add(5, "Blank", { width: 8 }), wire(4, "images", 5)), set(2, "steps", 28)];
    expectConflict(LINE, edits, "removed 2 null", {
      ours: { 4: { images: ["5", 0] } },
      theirs: { 2: { steps: 28, positive: ["1", 0] }, 3: { image: ["2", 0] }, 4: { images: ["3", 0] } },
    });
  });

  test("a new wire from a removed node, or from a muted one", () => {
    const preview = add(5, "Show", { source: [3] });
    for (const edit of [remove(3), mode(3, "muted")])
      expectConflict(LINE, [edit, preview], "dangling 5 source", {
        ours: { 2: {} },
        theirs: { 5: { source: ["3", 0] } },
      });
  });

  test("a circle", () => {
    const fork = [...LINE, node(5, "Invert", [], { image: [2] })];
    expectConflict(fork, [wire(3, "image", 5), wire(5, "image", 3)], "cycle 3 image", {
      ours: { 3: { image: ["5", 0] }, 5: { image: ["2", 0] } },
      theirs: { 3: { image: ["2", 0] }, 5: { image: ["3", 0] } },
    });
  });

  test("a Get whose Set was renamed", () => {
    const named = [...LINE, node(5, "SetNode", ["picture"], { IMAGE: [3] })];
    const edits = [
      set(5, "name", "final"),
      all(add(6, "GetNode", { name: "picture" }), add(7, "Show", { source: [6] })),
    ];
    expectConflict(named, edits, "dangling 6 null", { ours: { 2: {} }, theirs: { 7: { source: ["3", 0] } } });
  });

  test("an edit to a primitive that the other side swapped for another", () => {
    const primitive = (id, value) =>
      node(id, "PrimitiveNode", [value, "fixed"], {}, { outputs: [{ name: "INT", type: "INT" }] });
    const fed = [primitive(5, 20), primitive(6, 40), node(2, "Sampler", [7, "fixed", 20, "euler"], { steps: [5] })];
    expectConflict(fed, [set(5, "value", 28), wire(2, "steps", 6)], "overridden 2 steps", {
      ours: { 2: { steps: 28 } },
      theirs: { 2: { steps: 40 } },
    });
  });

  test("the same where the primitive feeds another node too, which keeps the edit", () => {
    const samplers = [2, 3].map((id) => node(id, "Sampler", [id, "fixed", 20, "euler"], { steps: [5] }));
    const fed = [node(5, "PrimitiveNode", [20, "fixed"], {}, { outputs: [{ name: "INT", type: "INT" }] }), ...samplers];
    const edits = [set(5, "value", 28), all(add(6, "PrimitiveInt", { value: 9 }), wire(3, "steps", 6))];
    expectConflict(fed, edits, "overridden 3 steps", {
      ours: { 3: { steps: 28 } },
      theirs: { 2: { steps: 28 }, 3: { steps: ["6", 0] } },
    });
  });

  test("a reroute's new source, where the other side wired past the reroute", () => {
    const routed = [1, 2, 5].map((id) => node(id, "Blank", [id])).concat(node(3, "Reroute", [], { "": [1] }), LINE[3]);
    expectConflict(routed, [wire(3, "", 2), wire(4, "images", 5)], "overridden 4 images", {
      ours: { 4: { images: ["2", 0] } },
      theirs: { 4: { images: ["5", 0] } },
    });
  });

  test("an edit to a node for which the other side put in a new one, whether or not the old one stays", () => {
    const [edit, replace] = [set(1, "text", "a fox"), all(add(5, "Text", { text: "an owl" }), wire(2, "positive", 5))];
    expectConflict(LINE, [edit, replace], "overridden 1 null", {
      ours: { 2: { positive: ["1", 0] } },
      theirs: { 2: { positive: ["5", 0] } },
    });
    const sampler = add(5, "Sampler", { positive: [1], seed: 1, steps: 20, method: "heun", tiled: false });
    const { places, ids } = mergeEdits(LINE, set(2, "steps", 28), all(remove(2), sampler, wire(3, "image", 5)), {
      prefer: "theirs",
    });
    expect([places, ids.ours.has("2")]).toEqual([["ambiguous 2 null"], false]);
  });

  test("two removals from a list of inputs that closes up", () => {
    const members = (...ids) => Object.fromEntries(ids.map((id, at) => [`images.image${at}`, [id]]));
    const batch = [...[1, 2, 3].map((id) => node(id, "Blank", [id])), node(4, "Batch", [], members(1, 2, 3))];
    const edits = [add(4, "Batch", members(2, 3)), add(4, "Batch", members(1, 3))];
    expectConflict(batch, edits, "value 4 images.image1", {
      ours: { 4: { "images.image0": ["2", 0] } },
      theirs: { 4: { "images.image0": ["1", 0] } },
    });
    expect(mergeEdits(batch, add(4, "Batch", members(1, 2)), wire(4, "images.image0", 3)).inputs[4]).toEqual({
      "images.image0": ["3", 0],
      "images.image1": ["2", 0],
    });
  });

  test("an input of a dynamic combo whose choice the other side changed", () => {
    const resize = (graph) =>
      Object.assign(graph.nodes[1], {
        inputs: { mode: { value: "size" }, "mode.width": { value: 8 }, sharp: { value: true } },
      });
    const edits = [resize, set(1, "mode.factor", 3)];
    const saved = [node(1, "Resize", ["scale", 2, true])];
    expectConflict(saved, edits, "value 1 mode.factor", {});
    expectConflict(
      saved,
      [resize, all(add(2, "PrimitiveInt", { value: 2 }), wire(1, "mode.factor", 2))],
      "value 1 mode.factor",
      {},
    );
    expect(mergeEdits(saved, ...edits, { prefer: "ours" }).inputs[1]).toEqual({
      mode: "size",
      "mode.width": 8,
      sharp: true,
    });
    expect(mergeEdits(saved, ...edits, { prefer: "theirs" }).inputs[1]).toEqual({
      mode: "scale",
      "mode.factor": 3,
      sharp: true,
    });
  });

  test("an edit to one of two twins that the other side renumbered and told apart", () => {
    const twins = [1, 3].flatMap((id) => [
      node(id, "Blank", [64]),
      node(id + 1, "SaveImage", ["out"], { images: [id] }),
    ]);
    const renumber = all(
      remove(1, 2, 3, 4),
      ...[5, 7].map((id) =>
        all(add(id, "Blank", { width: 64 }), add(id + 1, "SaveImage", { images: [id], filename_prefix: `out${id}` })),
      ),
    );
    expect(mergeEdits(twins, set(1, "width", 8), renumber).places).toEqual(["ambiguous 1 null"]);
  });
});
