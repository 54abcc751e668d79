import { describe, expect, it } from "vitest";
import { failure, startHistory } from "../testing/histories.ts";
import { node, swatch } from "../testing/workflows.ts";

const id = "swatch";
const WIDGETS = ["width", "height", "batch_size", "color"];

/** A copy of a pulled file of any form, with new values for the picture. */
function edited(pulled, values) {
  const file = structuredClone(pulled);
  for (const [name, value] of Object.entries(values)) {
    if (file.graph) file.graph.nodes[1].inputs[name].value = value;
    else if (file.nodes) {
      const picture = file.nodes.find(({ type }) => type === "EmptyImage");
      picture.widgets_values[WIDGETS.indexOf(name)] = value;
      if (picture.widgets_values_named) picture.widgets_values_named[name] = value;
    } else file[1].inputs[name] = value;
  }
  return file;
}

describe.each(["ui", "template", "api"])("a pulled %s file", (form) => {
  it("is merged with what came since, however often it is pushed", async () => {
    const { root, file, set, push, values, log, history } = await startHistory();
    const pulled = await file(form);
    const place = "desk";
    expect(await push(pulled, { place })).toMatchObject({ unchanged: true, revision: root });
    const theirs = await set("main", { width: 64 });
    expect(await push(pulled, { place })).toMatchObject({ unchanged: true, revision: theirs });

    const { merged, revision } = await push(edited(pulled, { color: 1 }), { place });
    expect(merged.changes).toEqual([expect.stringContaining("width 32 → 64")]);
    expect((await log()).slice(0, 2)).toMatchObject([
      { revision, parents: [theirs, merged.work] },
      { revision: merged.work, parents: [root] },
    ]);
    expect((await push(edited(pulled, { color: 1 }), { place })).unchanged).toBe(true);
    await push(edited(pulled, { color: 2 }), { place });
    expect(await values()).toMatchObject({ color: 2, width: 64 });
    await push(pulled, { place });
    expect(await values()).toMatchObject({ color: 255, width: 64 });
    for (const entry of await log())
      expect(JSON.stringify(await history.revision.query({ id, ref: entry.revision }))).not.toContain("gesso");
  });
});

it("a conflict stores nothing until a side, a branch or force is chosen", async () => {
  const { root, file, set, push, values, log, server, branch } = await startHistory();
  const mine = edited(await file("ui"), { color: 1, height: 48 });
  await set("main", { color: 2, width: 64 });
  const moves = await server.api.registry.moves.query({ id });
  const { code, details } = await failure(push(mine));
  expect([code, details]).toMatchObject([
    "merge_conflict",
    [{ input: "color", ours: { value: 1 }, theirs: { value: 2 } }],
  ]);
  expect(await server.api.registry.moves.query({ id })).toEqual(moves);

  await Promise.all([branch("kept"), branch("forced")]);
  await push(mine, { branch: "new" });
  await push(mine, { prefer: "ours" });
  await push(mine, { branch: "kept", prefer: "theirs" });
  await push(mine, { branch: "forced", force: true });
  expect((await log({ ref: "new" }))[0].parents).toEqual([root]);
  expect(await Promise.all(["main", "kept", "forced"].map(values))).toMatchObject([
    { color: 1, width: 64, height: 48 },
    { color: 2, width: 64, height: 48 },
    { color: 1, width: 32, height: 48 },
  ]);
});

it("a file under another name continues a push that it contains, and a second copy does not", async () => {
  const { root, file, push, values, history } = await startHistory();
  const pulled = await file("ui");
  await push(edited(pulled, { color: 1, height: 48 }), { place: "desk" });
  await push(edited(pulled, { color: 2, height: 48 }), { place: "laptop" });
  await push(edited(pulled, { width: 64 }), { place: "copy" });
  expect(await values()).toMatchObject({ color: 2, height: 48, width: 64 });
  expect((await failure(push(edited(pulled, { color: 3 }), { place: "third" }))).code).toBe("merge_conflict");

  await history.pulled.mutate({ id, revision: root, place: "desk" });
  await push(edited(pulled, { batch_size: 2 }), { place: "desk" });
  expect(await values()).toMatchObject({ color: 2, height: 48, width: 64, batch_size: 2 });
});

it("a new node shows by its spot whether a renamed file continues a push", async () => {
  const { file, push, prompt } = await startHistory();
  const pulled = await file("ui");
  const withSaver = (name, pos) => {
    const copy = structuredClone(pulled);
    const saver = { ...copy.nodes[1], id: 3, pos, widgets_values: [name], widgets_values_named: undefined };
    copy.nodes.push({ ...saver, inputs: saver.inputs.map((input) => ({ ...input, link: input.link && 9 })) });
    copy.links.push([9, 1, 0, 3, 0, "IMAGE"]);
    return copy;
  };
  await push(withSaver("draft", [0, 900]), { place: "first" });
  await push(withSaver("final", [0, 900]), { place: "renamed" });
  await push(withSaver("other", [500, 900]), { place: "copy" });
  const names = Object.values(await prompt()).flatMap(({ inputs }) => inputs.filename_prefix ?? []);
  expect(names.sort()).toEqual(["final", "other", "swatch"]);
});

it("a file with no stamp is known by its place or by `base`, branch by branch", async () => {
  const { root, set, push, values, log } = await startHistory({ place: "desk" });
  await set("main", { width: 64 });
  await push(swatch({ height: 48 }), { place: "desk", branch: "tall" });
  expect((await log({ ref: "tall" }))[0].parents).toEqual([root]);
  await push(swatch({ color: 1 }), { place: "desk" });
  await push(swatch({ batch_size: 2 }), { base: root.slice(0, 7) });
  expect(await values()).toEqual({ color: 1, width: 64, height: 16, batch_size: 2 });
});

it("two files that one user never pulled take turns, until a pulled file is pushed", async () => {
  const { file, push, values } = await startHistory({ place: "first" });
  await push(swatch({ width: 64 }), { place: "second" });
  expect(await push(swatch(), { place: "first" })).toMatchObject({ unchanged: false, merged: null });
  expect(await values()).toMatchObject({ width: 32 });
  await push(edited(await file("ui"), { height: 48 }), { place: "laptop" });
  await push(swatch({ color: 1 }), { place: "first" });
  expect(await values()).toMatchObject({ color: 1, height: 48 });
});

it("plain files from two machines are merged, though one account pushed both", async () => {
  const { push, values } = await startHistory({ place: "ann a.json" });
  await push(swatch({ width: 64 }), { place: "bob a.json" });
  await push(swatch({ color: 1 }), { place: "ann a.json" });
  expect(await values()).toMatchObject({ color: 1, width: 64 });
});

it("a stamp from elsewhere is passed over with a warning", async () => {
  const { file, server, push } = await startHistory();
  const pulled = await file("ui");
  const warnings = ({ findings }) =>
    findings.filter(({ code }) => code === "stamp_ignored").map(({ message }) => message);
  expect(warnings(await server.push("fork", pulled))).toEqual([]);
  expect(warnings(await server.push("fork", edited(pulled, { color: 1 })))).toEqual([
    expect.stringContaining("not from fork"),
  ]);
  pulled.extra.gesso.revision = "0".repeat(64);
  expect(warnings(await push(pulled))).toEqual([expect.stringContaining("this server does not have")]);
});

it("an edited prompt keeps the layout and the dates that it could not carry", async () => {
  const { file, push, server } = await startHistory();
  const drawn = await file("ui");
  Object.assign(drawn.nodes[1], {
    pos: [900, 700],
    widgets_values: ["%date:yyyy%/a"],
    widgets_values_named: undefined,
  });
  await push(drawn);
  const pulled = await file("api");
  expect(pulled[2].inputs.filename_prefix).toMatch(/^\d{4}\/a$/);
  await push(edited(pulled, { color: 1 }));
  const { graph } = await server.api.registry.graph.query({ id, ref: "main" });
  expect(graph).toMatchObject({
    nodes: { 1: { inputs: { color: { value: 1 } } }, 2: { inputs: { filename_prefix: { value: "%date:yyyy%/a" } } } },
    layout: { nodes: { 2: { x: 900, y: 700 } } },
  });
});

it("pushes at once from one pull all land, and two nodes added under one id are both kept", async () => {
  const { file, push, prompt } = await startHistory();
  const pulled = await file("api");
  const saver = (name) => ({ ...pulled, 3: node("SaveImage", { filename_prefix: name, images: ["1", 0] }) });
  await Promise.all(
    [saver("a"), saver("b"), edited(pulled, { color: 1 })].map((each, at) => push(each, { place: `desk ${at}` })),
  );
  const names = Object.values(await prompt()).map(({ inputs }) => inputs.filename_prefix ?? inputs.color);
  expect(names.sort()).toEqual([1, "a", "b", "swatch"]);
});

const note = (text, pos = [0, 900]) => ({ id: 3, type: "Note", pos, size: [200, 90], widgets_values: [text] });
const withNodes = (file, ...nodes) => ({ ...file, nodes: [...file.nodes, ...nodes] });

/** A pulled editor file with another file name prefix. */
function named(pulled, text) {
  const file = structuredClone(pulled);
  Object.assign(file.nodes[1], { widgets_values: [text], widgets_values_named: undefined });
  return file;
}

describe("a base that is in doubt", () => {
  it("is the stamp of an old copy that was saved over a newer pull", async () => {
    const { root, file, push, values, history } = await startHistory();
    const tab = await file("ui");
    const { revision } = await push(edited(tab, { color: 1 }), { place: "bob" });
    await history.pulled.mutate({ id, revision, place: "ann" });
    expect((await push(edited(tab, { width: 64 }), { place: "ann" })).base.revision).toBe(root);
    expect(await values()).toMatchObject({ color: 1, width: 64 });
  });

  it("is named where another copy at the same place undoes the last push, and not for a further edit", async () => {
    const { root, file, push } = await startHistory();
    const pulled = await file("ui");
    await push(edited(pulled, { color: 1 }), { place: "desk" });
    expect((await push(edited(pulled, { color: 2 }), { place: "desk" })).doubt).toBeNull();
    expect((await push(edited(pulled, { width: 64 }), { place: "desk" })).doubt).toEqual({
      likely: root,
      undone: [expect.stringContaining("color 2 → 255")],
    });
  });

  it("is named where a file that only looks like a push's sequel replaces one of its values", async () => {
    const { root, file, push } = await startHistory();
    const pulled = await file("ui");
    await push(edited(pulled, { height: 48, color: 1 }), { place: "ann" });
    expect((await push(edited(pulled, { height: 48, color: 2 }), { place: "bob" })).doubt).toEqual({
      likely: root,
      undone: [expect.stringContaining("color 1 → 2")],
    });
  });

  it("is found for a plain file under a new name, however far back, and the advice gets the work back", async () => {
    const { set, push, values, history, head } = await startHistory({ place: "v1" });
    const own = (await push(swatch({ color: 1 }), { place: "v1" })).revision;
    for (let width = 40; width < 50; width++) await set("main", { width, height: 48 });
    const { doubt, revision } = await push(swatch({ color: 2 }), { place: "v2" });
    expect(doubt.likely).toBe(own);
    expect(doubt.undone.join()).toMatch(/^(?=.*width 49 → 32)(?=.*height 48 → 16)(?!.*color)/);
    await history.revert.mutate({ id, branch: "main", revision, head: await head() });
    expect((await push(swatch({ color: 2 }), { place: "v2", base: doubt.likely })).doubt).toBeNull();
    expect(await values()).toMatchObject({ color: 2, width: 49, height: 48 });
    expect((await push(swatch({ color: 3, width: 49, height: 48 }))).doubt).toBeNull();
    expect((await push(swatch(), { force: true })).doubt).toBeNull();
  });

  it.each([
    ["a note", (file) => withNodes(file, note("keep")), (file) => file],
    [
      "a note, though it has another",
      (file) => withNodes(file, note("keep")),
      (file) => withNodes(file, note("mine", [9, 9])),
    ],
    [
      "a bypassed node",
      (file) => withNodes(file, { ...note(), type: "ImageInvert", widgets_values: [], mode: 4 }),
      (file) => file,
    ],
    ["a group", (file) => ({ ...file, groups: [{ title: "Core", bounding: [0, 0, 99, 99] }] }), (file) => file],
    ["one line", (file) => named(file, "A\nb\nc"), (file) => named(file, "a\nb\nC")],
    ["one line, and rewrites another", (file) => named(file, "A\nb\nC"), (file) => named(file, "a\nb\nZ")],
  ])("is not a push of which the file lacks %s", async (_, first, second) => {
    const { file, push } = await startHistory();
    const start = (await push(named(await file("ui"), "a\nb\nc"))).revision;
    const pulled = edited(await file("ui"), { height: 48 });
    await push(first(pulled), { place: "desk" });
    const copy = second(edited(pulled, { width: 64 }));
    expect((await push(copy, { place: "copy", prefer: "theirs" })).base.revision).toBe(start);
  });
});

it("a template file can be pushed twice, and its default still follows its graph", async () => {
  const { file, push } = await startHistory({ mappings: ["width=1.width"] });
  const pulled = await file("template");
  await push(edited(pulled, { width: 64 }), { place: "desk" });
  const { params, doubt } = await push(edited(pulled, { width: 64, color: 1 }), { place: "desk" });
  expect([params[0].default, doubt]).toEqual([64, null]);
});

describe("a pulled prompt", () => {
  async function drawn() {
    const started = await startHistory();
    const file = withNodes(named(await started.file("ui"), "%date:yyyy%/a"), note("keep"));
    await started.push({ ...file, groups: [{ title: "Core", bounding: [0, 0, 99, 99] }] });
    const graph = async () => (await started.server.api.registry.graph.query({ id, ref: "main" })).graph;
    return { ...started, graph, pulled: await started.file("api") };
  }
  const warnings = ({ findings }) => findings.filter(({ message }) => message.includes("--to ui"));

  it("has its new nodes, wires and removals made in the base's graph", async () => {
    const { pulled, push, graph, prompt } = await drawn();
    const before = await graph();
    const inverted = { ...edited(pulled, { color: 1 }), 3: node("ImageInvert", { image: ["1", 0] }) };
    inverted[2].inputs.images = ["3", 0];
    expect(warnings(await push(inverted, { place: "desk" }))).toEqual([]);
    expect(await graph()).toMatchObject({
      nodes: {
        1: { inputs: { color: { value: 1 } } },
        2: { inputs: { filename_prefix: { value: "%date:yyyy%/a" }, images: { link: { node: "3" } } } },
        3: { class: "ImageInvert" },
        4: before.nodes[3],
      },
      layout: { groups: before.layout.groups, nodes: { 2: before.layout.nodes[2], 4: before.layout.nodes[3] } },
    });
    expect(JSON.stringify(await prompt())).not.toContain("gesso");
    expect(warnings(await push(pulled, { place: "desk" }))).toEqual([]);
    expect(Object.keys((await graph()).nodes)).toEqual(["1", "2", "4"]);
  });

  it("warns when a resolved text is edited, and when the graph must be replaced", async () => {
    const { pulled, push } = await drawn();
    const renamed = structuredClone(pulled);
    renamed[2].inputs.filename_prefix += "b";
    expect(warnings(await push(renamed, { branch: "text" })).map(({ code }) => code)).toEqual(["text_frozen"]);
    const renumbered = { 7: pulled[1], 8: { ...pulled[2], inputs: { ...pulled[2].inputs, images: ["7", 0] } } };
    expect(warnings(await push(renumbered)).map(({ message }) => message)).toEqual([
      expect.stringContaining("loses its layout, 1 note, and 1 group"),
      expect.stringContaining("filename_prefix loses its dates"),
    ]);
  });
});
